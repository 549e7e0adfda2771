/** One file per policy, the circuits that they share, and the catalogue. */
@NullMarked
package dev.tagline.policy;

import org.jspecify.annotations.NullMarked;
