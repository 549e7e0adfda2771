/** What policies share: generators, the set duel, the rank stack and the tag queue. */
@NullMarked
package dev.tagline.circuit;

import org.jspecify.annotations.NullMarked;
