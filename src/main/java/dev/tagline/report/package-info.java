/** Results as tables, CSV, JSON and HTML. */
@NullMarked
package dev.tagline.report;

import org.jspecify.annotations.NullMarked;
