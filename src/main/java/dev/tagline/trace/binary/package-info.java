/** Binary traces: packed and ChampSim. */
@NullMarked
package dev.tagline.trace.binary;

import org.jspecify.annotations.NullMarked;
