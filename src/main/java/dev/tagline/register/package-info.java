/** Fixed-width registers and RAMs, bit-packed off-heap on Chronicle Bytes, and their bill. */
@NullMarked
package dev.tagline.register;

import org.jspecify.annotations.NullMarked;
