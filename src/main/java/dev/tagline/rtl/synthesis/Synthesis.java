package dev.tagline.rtl.synthesis;

import dev.tagline.cache.Geometry;
import dev.tagline.catalogue.Catalogue;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import dev.tagline.rtl.PolicyParameters;
import dev.tagline.rtl.VerilogFiles;
import dev.tagline.rtl.tool.Parallel;
import dev.tagline.rtl.tool.Scratch;
import dev.tagline.rtl.tool.Tool;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Maps the module {@code tagline_policy} to gates with Yosys and its ABC, and measures the result. */
public final class Synthesis {
    private static final String LIBRARY = "cells.lib";
    private static final String GENERIC_GATES = "AND,NAND,OR,NOR,XOR,XNOR,ANDNOT,ORNOT,MUX";

    /** ABC's steps, with commas for spaces. Its usual ones gain a little, and take ten times as long on a tag queue. */
    private static final String MAP = "+strash;dc2;&get,-n;&sopb;&st;&nf;&put;topo";

    private static final String SIZE = "buffer,-p;upsize;dnsize";

    private static final Pattern CELLS = Pattern.compile("Number of cells: +(\\d+)");
    private static final Pattern DEPTH = Pattern.compile("ABC: .* lev *= *(\\d+)");
    private static final Pattern AREA = Pattern.compile("Chip area for .*: +([\\d.]+)");
    private static final Pattern PICOSECONDS = Pattern.compile("ABC: .* Delay *= *([\\d.]+) ps");

    private final Yosys yosys;
    private final boolean hasLibrary;

    private Synthesis(Path folder, boolean hasLibrary) throws IOException {
        yosys = new Yosys(folder, VerilogFiles.writeVerilog("policy/", folder), "tagline_policy");
        this.hasLibrary = hasLibrary;
    }

    /** The logic of each policy, in the cells of a Liberty file or else in generic gates. */
    public static List<Logic> of(
            List<PolicySpec> policies, Geometry geometry, @Nullable Path liberty, int threads, DoubleConsumer progress)
            throws IOException {
        Tool.YOSYS.require();
        try (Scratch scratch = new Scratch()) {
            Synthesis synthesis = new Synthesis(scratch.folder(), liberty != null);
            if (liberty != null) {
                synthesis.adopt(liberty);
            }
            return synthesis.mapAll(policies, geometry, threads, progress);
        }
    }

    /** Copies the library in and tries it on a few gates and flip-flops, so that a bad one is refused at once. */
    private void adopt(Path liberty) {
        String name = Text.escaped(liberty.toString());
        try (InputStream library = Files.newInputStream(liberty)) {
            Files.copy(library, yosys.folder().resolve(LIBRARY));
        } catch (IOException failure) {
            throw new BadInputException("cannot read " + name + ": " + Text.reason(failure), failure);
        }
        try {
            map(Catalogue.builtIn().parse("rand"), new Geometry(1, 2, 1, 1));
        } catch (IOException failure) {
            throw new BadInputException(
                    name + " is not a Liberty file of gates and flip-flops that Yosys can use: " + Text.reason(failure),
                    failure);
        }
    }

    private List<Logic> mapAll(List<PolicySpec> policies, Geometry geometry, int threads, DoubleConsumer progress)
            throws IOException {
        // More state means more logic, and the longest job should not be the last to start.
        List<PolicySpec> largestFirst = new ArrayList<>(policies);
        largestFirst.sort(
                Comparator.comparingLong(policy -> -policy.bill(geometry).policyBits()));
        AtomicInteger done = new AtomicInteger();
        List<Logic> mapped = Parallel.map(largestFirst, threads, policy -> {
            Logic logic = map(policy, geometry);
            progress.accept((double) done.incrementAndGet() / policies.size());
            return logic;
        });
        return policies.stream()
                .map(policy -> mapped.get(largestFirst.indexOf(policy)))
                .toList();
    }

    private Logic map(PolicySpec policy, Geometry geometry) throws IOException {
        List<String> commands = new ArrayList<>(List.of("synth -flatten -noabc -run coarse:check"));
        if (hasLibrary) {
            commands.add("dfflibmap -liberty " + LIBRARY);
            commands.add("abc -liberty " + libraryForAbc() + " -script " + MAP + ";" + SIZE + ";print_stats;stime");
        } else {
            commands.add("dffunmap");
            commands.add("abc -g " + GENERIC_GATES + " -script " + MAP + ";print_stats");
        }
        commands.add("opt_clean -purge");
        commands.add(hasLibrary ? "stat -liberty " + LIBRARY : "stat");
        return measure(yosys.run(PolicyParameters.of(policy, geometry), commands));
    }

    /** Yosys hands ABC a relative name as a full path without quotes. Linux has a full path that cannot hold a space. */
    private static String libraryForAbc() {
        Path workingFolder = Path.of("/proc/self/cwd");
        return Files.isDirectory(workingFolder) ? workingFolder.resolve(LIBRARY).toString() : LIBRARY;
    }

    private Logic measure(String log) throws IOException {
        long cells = figure(CELLS, log).longValue();
        // Yosys reports nothing more for a policy that is only wires.
        boolean wires = cells == 0;
        int depth = wires ? 0 : figure(DEPTH, log).intValue();
        if (!hasLibrary) {
            return new Logic(cells, depth, null);
        }
        BigDecimal area = wires ? BigDecimal.ZERO : figure(AREA, log);
        BigDecimal nanos = wires ? BigDecimal.ZERO : figure(PICOSECONDS, log).movePointLeft(3);
        return new Logic(cells, depth, new Logic.InLibrary(rounded(area), rounded(nanos)));
    }

    private static BigDecimal figure(Pattern pattern, String log) throws IOException {
        return pattern.matcher(log)
                .results()
                .reduce((earlier, later) -> later)
                .map(last -> new BigDecimal(last.group(1)))
                .orElseThrow(() -> new IOException("yosys printed no line like '" + pattern + "'"));
    }

    private static BigDecimal rounded(BigDecimal figure) {
        return figure.setScale(3, RoundingMode.HALF_EVEN);
    }
}
