package dev.tagline.trace;

import static dev.tagline.trace.Traces.DEFAULTS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tagline.trace.write.TraceWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Kinds, PCs, sizes and instruction counts, from text and from packed copies. */
class RequestColumnsTest {
    private static final ReadOptions EVERYTHING = DEFAULTS.withMasters()
            .withTimes()
            .withSizes()
            .withKindColumn()
            .withPcs()
            .withInstructions();

    record Row(long address, int kind, int master, double time, int length, long pc, long instructions) {}

    record Table(List<Row> rows, long instructions, boolean masters, boolean pcs) {}

    enum Source {
        DIN,
        XDIN,
        LACKEY,
        GAME,
        CHAMPSIM;

        /** A trace of these operations: 0 reads, 1 writes, 2 fetches. */
        byte[] spell(int[] operations) {
            var dice = new Random(operations.length);
            var out = new ByteArrayOutputStream();
            for (int operation : operations) {
                int address = 0xabc000 + dice.nextInt(1 << 12);
                int size = 1 << dice.nextInt(8);
                String line = switch (this) {
                    case DIN -> "%d %x".formatted(operation, address);
                    case XDIN -> "%c %x %x".formatted("rwi".charAt(operation), address, size);
                    case LACKEY ->
                        "%s %x,%d".formatted(List.of(" L", " M", "I ").get(operation), address, size);
                    case GAME ->
                        "n%c %x 64 4 7%x 0 %d.125".formatted("rwr".charAt(operation), address, 8 + operation, size);
                    case CHAMPSIM -> "";
                };
                out.writeBytes(
                        line.isEmpty()
                                ? Traces.champSimRecord(
                                        address, operation == 1 ? size : 0, 0, operation == 0 ? size : 0)
                                : (line + "\n").getBytes(UTF_8));
            }
            return out.toByteArray();
        }
    }

    @Property(seed = "1", tries = 120)
    void instructionsAreTheFetchesSoFar(
            @ForAll long seed,
            @ForAll Kinds kinds,
            @ForAll boolean withKinds,
            @ForAll @IntRange(min = 1, max = 400) int limit,
            @ForAll @IntRange(min = 1, max = 900) int chunkBytes) {
        int[] operations = operations(seed);
        var counts = new ArrayList<Long>();
        var purposes = new ArrayList<Integer>();
        long fetches = 0;
        for (int i = 0; i < operations.length && counts.size() < limit; i++) {
            boolean fetch = operations[i] == Purpose.FETCH;
            fetches += fetch ? 1 : 0;
            if (kinds == Kinds.ALL || fetch == (kinds == Kinds.FETCH)) {
                counts.add(fetches);
                purposes.add(withKinds ? operations[i] : operations[i] & Purpose.WRITE);
            }
        }
        var options = (withKinds ? DEFAULTS.withKindColumn() : DEFAULTS)
                .withInstructions()
                .withKinds(kinds);
        options = limit > operations.length ? options : options.withLimit(limit);
        for (var source : List.of(Source.DIN, Source.XDIN)) {
            Table table = read(source.spell(operations), options.withoutSplitting(), chunkBytes);
            assertThat(table.rows()).map(Row::instructions).isEqualTo(counts);
            assertThat(table.rows()).map(Row::kind).isEqualTo(purposes);
            assertThat(table.instructions()).isEqualTo(fetches);
        }
    }

    @Property(seed = "1", tries = 150)
    void aPackedCopyReadsAsItsSource(
            @ForAll long seed,
            @ForAll Source source,
            @ForAll Kinds kinds,
            @ForAll @IntRange(min = 1, max = 600) int limit)
            throws IOException {
        byte[] trace = source.spell(operations(seed));
        var dice = new Random(seed);
        var options = dice.nextBoolean() ? EVERYTHING : DEFAULTS.withInstructions();
        options = options.withLineBytes(16 << dice.nextInt(4)).withFetchLineBytes(16 << dice.nextInt(4));
        options = dice.nextInt(4) == 0 ? options.withoutSplitting() : options;
        options = limit > 300 ? options : options.withLimit(limit);
        var asked = options.withKinds(source == Source.GAME ? Kinds.DATA : kinds);
        Table wanted = read(trace, asked, 500);

        byte[] copy = Traces.converted(trace, DEFAULTS, "packed");
        assertThat(read(copy, asked, 1)).isEqualTo(wanted);
        assertThat(Traces.converted(copy, DEFAULTS, "packed")).isEqualTo(copy);
        // What convert chose needs no choosing again.
        var chosen = DEFAULTS.withKinds(asked.kinds());
        byte[] choice = Traces.converted(trace, options.splits() ? chosen : chosen.withoutSplitting(), "packed");
        assertThat(read(choice, options, 1)).isEqualTo(wanted);
    }

    @Example
    void countsAndPcsRunOnOverBlocks() throws IOException {
        byte[] trace = "2 400a\n0 1000\n2 400b\n2 400c\n1 2000\n".repeat(14_000).getBytes(UTF_8);
        Table copy = read(Traces.converted(trace, DEFAULTS, "packed"), EVERYTHING, 1);
        assertThat(copy.instructions()).isEqualTo(42_000);
        assertThat(copy.rows().equals(read(trace, EVERYTHING, 1000).rows())).isTrue();
    }

    @Example
    void fetchesThatAreSetAsideDoNotCountTowardsTheLimit() throws IOException {
        byte[] copy =
                Traces.converted("2 a\n0 b\n2 c\n1 d\n2 e\n0 f\n".getBytes(UTF_8), DEFAULTS.withLimit(2), "packed");
        assertThat(Traces.read(copy, DEFAULTS).brief()).isEqualTo("rb wd");
        assertThat(Traces.read(copy, DEFAULTS.withKinds(Kinds.ALL)).brief()).isEqualTo("ra rb rc wd");
    }

    @Example
    void aFilteredStreamKeepsEveryPurpose() throws IOException {
        var rows = new ArrayList<Row>();
        var batch = new Batch(EVERYTHING);
        for (int kind = Purpose.READ; kind <= Purpose.PREFETCH; kind++) {
            rows.add(new Row(0x40L * kind, kind, 0x7a, kind / 3.0, 32, 0x400 + kind, 1000L * kind));
            batch.setInstructions(1000L * kind);
            batch.add(0x40L * kind, kind, 0x7a, kind / 3.0, 32, 0x400 + kind);
        }
        batch.setInstructions(1L << 40);
        var out = new ByteArrayOutputStream();
        var writer = TraceWriter.of("packed", out, new Contents(Addressing.RANGES, true, true));
        writer.write(batch);
        writer.finish();
        assertThat(read(out.toByteArray(), EVERYTHING, 1)).isEqualTo(new Table(rows, 1L << 40, true, true));
    }

    @Example
    void aVersionOneCopyOfAGameTraceCovers64Bytes() throws IOException {
        try (var fixture = RequestColumnsTest.class.getResourceAsStream("version-1.packed")) {
            Table table = read(fixture.readAllBytes(), EVERYTHING, 1);
            assertThat(table.rows()).map(Row::length).containsExactly(64, 64, 64);
            assertThat(List.of(table.masters(), table.pcs())).containsExactly(true, false);
        }
    }

    @Example
    void aNoteCountsTheRecordsThatWereSplit() {
        String trace = " L 3c,8\n M 3c,200\n S 40,64\n S 7f,2\n";
        assertThat(Traces.read(trace).notes()).singleElement().asString().contains("split 3 records", "--no-split");
        assertThat(Traces.read(trace, DEFAULTS.withLimit(3)).notes())
                .singleElement()
                .asString()
                .contains("split 1 record ");
        assertThat(Traces.read(trace, DEFAULTS.withoutSplitting()).notes()).isEmpty();
    }

    private static int[] operations(long seed) {
        int[] operations = new Random(seed).ints(200, 0, 3).toArray();
        operations[1] = Purpose.READ;
        operations[2] = Purpose.FETCH;
        return operations;
    }

    private static Table read(byte[] trace, ReadOptions options, int chunkBytes) {
        try (var reader = TraceReader.open(Traces.source("t", trace), options, chunkBytes)) {
            var rows = new ArrayList<Row>();
            var batch = reader.newBatch();
            while (reader.next(batch)) {
                assertThat(batch.instructionsAt(0))
                        .isEqualTo(
                                rows.isEmpty() ? 0 : rows.get(rows.size() - 1).instructions());
                for (int i = 0; i < batch.size(); i++) {
                    assertThat(batch.writes()[i] == (batch.kindAt(i) & Purpose.WRITE))
                            .isTrue();
                    rows.add(new Row(
                            batch.addresses()[i],
                            batch.kindAt(i),
                            batch.masterAt(i),
                            batch.timeAt(i),
                            batch.lengthAt(i),
                            batch.pcAt(i),
                            batch.instructionsAt(i + 1)));
                }
            }
            assertThat(batch.instructionsAtEnd()).isEqualTo(reader.instructions());
            return new Table(
                    rows,
                    reader.instructions(),
                    reader.contents().masters(),
                    reader.contents().pcs());
        }
    }
}
