package dev.tagline.sweep;

import dev.tagline.replay.Design;
import dev.tagline.report.OptionColumn;
import java.util.Map;

/** A point of the plan, with what it takes to run it. */
record Task(Plan.Point point, PinnedTrace trace, Design design, Map<OptionColumn, Object> options) {}
