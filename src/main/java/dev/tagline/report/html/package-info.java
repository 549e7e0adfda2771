/** Results as one page with charts. */
@NullMarked
package dev.tagline.report.html;

import org.jspecify.annotations.NullMarked;
