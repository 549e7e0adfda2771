package dev.tagline.sweep;

import dev.tagline.replay.Design;

/** A point of the plan, with what it takes to run it. */
record Task(Plan.Point point, PinnedTrace trace, Design design) {}
