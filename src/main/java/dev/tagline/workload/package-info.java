/** Synthetic traces: five patterns of reference, and their combinations. */
@NullMarked
package dev.tagline.workload;

import org.jspecify.annotations.NullMarked;
