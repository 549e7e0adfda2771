/** The best policies and keys within a budget of bits. */
@NullMarked
package dev.tagline.search;

import org.jspecify.annotations.NullMarked;
