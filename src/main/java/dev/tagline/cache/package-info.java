/** Geometry, the tag RAM, the policy interface, one access, and the counters. */
@NullMarked
package dev.tagline.cache;

import org.jspecify.annotations.NullMarked;
