/** Many caches on many traces, saved in a folder as they finish, resumable and in shards. */
@NullMarked
package dev.tagline.sweep;

import org.jspecify.annotations.NullMarked;
