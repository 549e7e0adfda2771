package dev.tagline.workload;

/** An endless stream of references to blocks, which are numbered from 0. */
@FunctionalInterface
interface Pattern {
    long nextBlock();
}
