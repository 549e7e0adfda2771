/** Runs traces through clocked pipelines. */
@NullMarked
package dev.tagline.replay.clock;

import org.jspecify.annotations.NullMarked;
