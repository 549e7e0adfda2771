/** What every other package needs: refusals, safe text, whole files. */
@NullMarked
package dev.tagline.common;

import org.jspecify.annotations.NullMarked;
