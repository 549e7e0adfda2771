/** Named signals, and writing them as a waveform. */
@NullMarked
package dev.tagline.waveform;

import org.jspecify.annotations.NullMarked;
