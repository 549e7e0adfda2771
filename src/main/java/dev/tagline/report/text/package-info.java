/** Results as tables for people. */
@NullMarked
package dev.tagline.report.text;

import org.jspecify.annotations.NullMarked;
