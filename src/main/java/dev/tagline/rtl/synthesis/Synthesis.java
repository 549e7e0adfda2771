package dev.tagline.rtl.synthesis;

import dev.tagline.cache.Geometry;
import dev.tagline.catalogue.Catalogue;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import dev.tagline.rtl.Hardware;
import dev.tagline.rtl.tool.Parallel;
import dev.tagline.rtl.tool.Scratch;
import dev.tagline.rtl.tool.Tool;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;

/** Maps designs to gates or to an FPGA with Yosys and its ABC, side by side, and measures the results. */
public final class Synthesis implements AutoCloseable {
    private static final String GENERIC_GATES = "AND,NAND,OR,NOR,XOR,XNOR,ANDNOT,ORNOT,MUX";
    private static final String CENSUS = "census.json";

    /** Yosys 0.23 leaves the area out of its JSON. */
    private static final Pattern AREA = Pattern.compile("Chip area for .*: +([\\d.]+)");

    /** A policy's tables are RAM and not logic, so they are cut out before they would become flip-flops. */
    private static final List<String> TO_GATES = List.of(
            "synth -flatten -noabc -run coarse:fine", "expose -evert t:$mem_v2", "synth -noabc -run fine:check");

    private final Scratch scratch = new Scratch();
    private final int threads;
    private final DoubleConsumer progress;

    public Synthesis(int threads, DoubleConsumer progress) {
        this.threads = threads;
        this.progress = progress;
    }

    /** The same sets, ways and tags, with lines that the Verilog takes. Gates and paths do not depend on the data. */
    public static Geometry withLinesThatFit(Geometry geometry) {
        int line = Math.min(geometry.lineBytes(), 1024);
        int dropped = Integer.numberOfTrailingZeros(geometry.lineBytes() / line);
        return new Geometry(geometry.sets(), geometry.ways(), line, Math.max(1, geometry.addressBits() - dropped));
    }

    /** The logic of each design's policy, in generic gates. */
    public List<Logic> inGates(List<Hardware> designs) throws IOException {
        Tool.YOSYS.requireVersion(scratch.folder());
        return forEach(designs, design -> {
            Yosys yosys = Yosys.onPolicy(scratch.folder(), design.policy(), design.geometry());
            String log = map(yosys, "dffunmap", "abc -g " + GENERIC_GATES + script(Abc.MAP + ";print_stats"), "");
            long cells = census(yosys).count(type -> true);
            return new Logic(cells, hasGates(log) ? Abc.depth(log) : 0, null);
        });
    }

    /** The logic of each design's policy in a library's cells, with its RAM's area and the whole cache's path. */
    public List<Logic> inCells(List<Hardware> designs, Library library) throws IOException {
        Tool.YOSYS.requireVersion(scratch.folder());
        Tool.ABC.require();
        // The file is read once, since it may be a pipe.
        library.copyTo(scratch.folder());
        tryOut(library);
        return forEach(designs, design -> {
            Yosys policy = withLibrary(Yosys.onPolicy(scratch.folder(), design.policy(), design.geometry()));
            String log = mapToLibrary(policy);
            Census census = census(policy);
            Yosys cache = withLibrary(Yosys.onCache(scratch.folder(), design));
            cache.run(List.of("proc -noopt", "flatten", Census.command(CENSUS, Census.POLICY_MEMORIES)));
            BigDecimal ramBits = BigDecimal.valueOf(census(cache).memoryBits());
            return new Logic(
                    census.count(type -> true),
                    hasGates(log) ? Abc.depth(log) : 0,
                    new Logic.InLibrary(
                            Abc.rounded(area(census, log)),
                            hasGates(log) ? Abc.nanos(log) : Abc.rounded(BigDecimal.ZERO),
                            Abc.rounded(library.bitCellArea().multiply(ramBits)),
                            CachePath.of(cache)));
        });
    }

    /** What each whole cache takes of an FPGA. */
    public List<Fpga.Usage> inFpga(List<Hardware> designs, Fpga family) throws IOException {
        Tool.YOSYS.requireVersion(scratch.folder());
        return forEach(designs, design -> family.map(design, scratch.folder()));
    }

    @Override
    public void close() {
        scratch.close();
    }

    /** Maps a few gates and flip-flops, so that a bad library is refused at once. */
    private void tryOut(Library library) throws IOException {
        Yosys trial = withLibrary(
                Yosys.onPolicy(scratch.folder(), Catalogue.builtIn().parse("rand"), new Geometry(1, 2, 1, 1)));
        try {
            String log = mapToLibrary(trial);
            area(census(trial), log);
        } catch (IOException failure) {
            // The library is to blame only if Yosys manages without it.
            map(trial, "dffunmap", "abc", "");
            throw new BadInputException(
                    library.name() + " is not a Liberty file of gates and flip-flops that Yosys can use: "
                            + Text.reason(failure),
                    failure);
        }
    }

    private <R> List<R> forEach(List<Hardware> designs, Parallel.Step<Hardware, R> step) throws IOException {
        // More state means more logic, and the longest job should not be the last to start.
        List<Hardware> largestFirst = new ArrayList<>(designs);
        largestFirst.sort(Comparator.comparingLong(
                design -> -design.policy().bill(design.geometry()).policyBits()));
        AtomicInteger done = new AtomicInteger();
        List<R> results = Parallel.map(largestFirst, threads, design -> {
            R result = step.run(design);
            progress.accept((double) done.incrementAndGet() / designs.size());
            return result;
        });
        return designs.stream()
                .map(design -> results.get(largestFirst.indexOf(design)))
                .toList();
    }

    private Yosys withLibrary(Yosys yosys) throws IOException {
        Files.copy(scratch.folder().resolve(Library.FILE), yosys.folder().resolve(Library.FILE));
        return yosys;
    }

    private static String mapToLibrary(Yosys yosys) throws IOException {
        return map(
                yosys,
                "dfflibmap -liberty " + Library.FILE,
                "abc -liberty " + libraryForAbc() + script(Abc.MAP + ";" + Abc.SIZE + ";print_stats;stime"),
                "-liberty " + Library.FILE);
    }

    private static String map(Yosys yosys, String flipFlops, String gates, String statArguments) throws IOException {
        List<String> commands = new ArrayList<>(TO_GATES);
        commands.addAll(List.of(flipFlops, gates, "opt_clean -purge"));
        commands.addAll(List.of("stat " + statArguments, Census.command(CENSUS, statArguments)));
        return yosys.run(commands);
    }

    /** Yosys takes ABC's steps as one word, with commas for spaces. */
    private static String script(String steps) {
        return " -script +" + steps.replace(' ', ',');
    }

    /** Yosys hands ABC a relative name as a full path without quotes. Linux has a full path that cannot hold a space. */
    private static String libraryForAbc() {
        Path workingFolder = Path.of("/proc/self/cwd");
        return Files.isDirectory(workingFolder)
                ? workingFolder.resolve(Library.FILE).toString()
                : Library.FILE;
    }

    private static Census census(Yosys yosys) throws IOException {
        return Census.read(yosys.folder().resolve(CENSUS));
    }

    /** ABC is not run on a policy that is only wires. */
    private static boolean hasGates(String log) {
        return log.contains("\nABC: ");
    }

    private static BigDecimal area(Census census, String log) throws IOException {
        if (census.cells().isEmpty()) {
            return BigDecimal.ZERO;
        }
        BigDecimal area = census.area();
        return area != null ? area : new BigDecimal(Abc.last(AREA, log));
    }
}
