/** Sets of any number of ways, whose lines are found by hashing. */
@NullMarked
package dev.tagline.engine.wide;

import org.jspecify.annotations.NullMarked;
