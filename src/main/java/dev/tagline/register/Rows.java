package dev.tagline.register;

/** One register's part of every row of a store. */
record Rows(Store store, int offset, int bytes) {}
