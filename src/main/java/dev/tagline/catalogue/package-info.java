/** Names, keys and plug-ins: from what a user types to a policy. */
@NullMarked
package dev.tagline.catalogue;

import org.jspecify.annotations.NullMarked;
