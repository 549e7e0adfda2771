/** What only the host needs to hold registers: the floor plan, hash bytes and native stores. */
@NullMarked
package dev.tagline.register.host;

import org.jspecify.annotations.NullMarked;
