/** What a text trace's lines hold, and where: the model that detection fills in and a user's options override. */
@NullMarked
package dev.tagline.trace.text.layout;

import org.jspecify.annotations.NullMarked;
