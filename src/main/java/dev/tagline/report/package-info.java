/** Results as records: columns, CSV and JSON, and merging. */
@NullMarked
package dev.tagline.report;

import org.jspecify.annotations.NullMarked;
