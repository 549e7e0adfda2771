/** One file per policy. */
@NullMarked
package dev.tagline.policy;

import org.jspecify.annotations.NullMarked;
