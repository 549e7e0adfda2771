/** What surrounds a pipeline: the requester, the memory, the scoreboard and the measurements. */
@NullMarked
package dev.tagline.bench;

import org.jspecify.annotations.NullMarked;
