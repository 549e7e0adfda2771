package dev.tagline.levels;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tagline.cache.Geometry;
import dev.tagline.cache.WritePolicy;
import dev.tagline.catalogue.Catalogue;
import dev.tagline.engine.Blueprint;
import dev.tagline.engine.Figure;
import dev.tagline.levels.PlainLevel.Transfer;
import dev.tagline.replay.CacheModel;
import dev.tagline.replay.Counting;
import dev.tagline.replay.Design;
import dev.tagline.replay.Replay;
import dev.tagline.replay.Result;
import dev.tagline.trace.Batch;
import dev.tagline.trace.Kinds;
import dev.tagline.trace.Purpose;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.TraceSource;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Random hierarchies with every option, against {@link PlainLevel}s. */
class HierarchyTest {
    private static final String[] ONLINE = {"lru", "fifo", "rand"};
    private static final List<String> FRONTS =
            List.of("l1", "l1i", "l1d", "l2", "l1 l2", "l1i l1d", "l1i l2", "l1d l2", "l1i l1d l2");

    /** Plain levels in front of a list of what gets past them. */
    private static final class PlainFront {
        final Map<String, PlainLevel> levels = new LinkedHashMap<>();
        final List<Transfer> behind = new ArrayList<>();
        private final int lastLine;

        PlainFront(Random dice, boolean isEmpty, int lastLine) {
            this.lastLine = lastLine;
            for (String name : isEmpty
                    ? new String[0]
                    : FRONTS.get(dice.nextInt(FRONTS.size())).split(" ")) {
                List<String> later = name.equals("l2") ? List.of() : List.of("l2");
                levels.put(name, new PlainLevel(RandomCache.draw(dice, ONLINE), sent -> sendToFirstOf(later, sent)));
            }
        }

        Front parsed() {
            Map<String, String> texts = new HashMap<>();
            levels.forEach((name, level) -> texts.put(name, level.shape.text()));
            return Front.parse(texts, Catalogue.builtIn());
        }

        /** The records, cut at the line ends of the first cache that each meets. */
        List<Transfer> accessesOf(List<Transfer> records) {
            return records.stream()
                    .flatMap(record -> record.cut(lineOf(firstOf(pathOf(record)))).stream())
                    .toList();
        }

        void enter(Transfer access) {
            sendToFirstOf(pathOf(access), access);
        }

        private static List<String> pathOf(Transfer access) {
            return List.of(access.kind() == Purpose.FETCH ? "l1i" : "l1d", "l1", "l2");
        }

        private void sendToFirstOf(List<String> names, Transfer transfer) {
            PlainLevel level = firstOf(names);
            Consumer<Transfer> taker = level == null ? behind::add : part -> level.access(part, List.of());
            transfer.cut(lineOf(level)).forEach(taker);
        }

        private PlainLevel firstOf(List<String> names) {
            return names.stream()
                    .filter(levels::containsKey)
                    .map(levels::get)
                    .findFirst()
                    .orElse(null);
        }

        private int lineOf(PlainLevel level) {
            return level == null ? lastLine : level.shape.line();
        }
    }

    /** Runs and jumps in a few regions, one of which needs wider tags. The last record always gets past the levels. */
    private static List<Transfer> records(Random dice, int count) {
        long[] regions = {0, 1 << 20, dice.nextLong(1L << 60)};
        int span = 64 << dice.nextInt(9);
        List<Transfer> records = new ArrayList<>();
        long address = 0;
        for (int i = 0; i < count; i++) {
            int bytes = dice.nextInt(8) == 0 ? 1 + dice.nextInt(100) : 1 << dice.nextInt(5);
            if (dice.nextInt(3) > 0) {
                address = regions[dice.nextInt(i < count / 2 ? 2 : 3)] + (dice.nextInt(span) & -(1 << dice.nextInt(6)));
            }
            records.add(new Transfer(address, bytes, dice.nextInt(3), dice.nextInt(3), i, dice.nextInt(100)));
            address += dice.nextBoolean() ? bytes : 0;
        }
        records.add(new Transfer(1 << 30, 1, Purpose.READ, 0, count, 0));
        return records;
    }

    private static TraceSource asXdin(List<Transfer> records) {
        StringBuilder text = new StringBuilder();
        records.forEach(record -> text.append("rwi".charAt(record.kind()) + " " + Long.toHexString(record.address())
                + " " + Integer.toHexString(record.bytes()) + "\n"));
        return TraceSource.of("random", new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.UTF_8)));
    }

    private static Blueprint blueprint(RandomCache shape) {
        Blueprint parsed = LevelSpec.parse("l2", shape.withPolicy("lru").text(), Catalogue.builtIn())
                .cache();
        return parsed.withPolicy(Catalogue.builtIn().parse(shape.policy()))
                .withGeometry(parsed.geometry().withAddressBits(24));
    }

    private static PlainLevel plainRun(RandomCache shape, List<Transfer> accesses, int warmup) {
        PlainLevel cache = new PlainLevel(shape, toMemory -> {});
        for (int i = 0; i < accesses.size(); i++) {
            if (i == warmup) {
                cache.counts.clear();
            }
            cache.access(accesses.get(i), accesses.subList(i + 1, accesses.size()));
        }
        return cache;
    }

    private static void assertAgrees(Map<String, Long> counts, String prefix, PlainLevel plain) {
        Map<String, Long> wanted = new LinkedHashMap<>();
        counts.keySet().forEach(name -> wanted.put(name, plain.count(name.substring(prefix.length()))));
        assertThat(counts).as(plain.shape.text()).containsKey(prefix + "misses").isEqualTo(wanted);
    }

    @Property(seed = "1", tries = 120, shrinking = ShrinkingMode.OFF)
    void aReplayCountsWhatThePlainModelsDoAtEveryLevel(@ForAll long seed) {
        Random dice = new Random(seed);
        RandomCache last = RandomCache.draw(dice, "lru", "fifo", "rand", "opt", "opt:bypass=true");
        List<RandomCache> studied = List.of(last, last.withPolicy("lru"), last.withPolicy("fifo"));
        PlainFront plain = new PlainFront(dice, dice.nextInt(3) == 0, last.line());
        List<Transfer> records = records(dice, 300);
        List<Transfer> accesses = plain.accessesOf(records);
        int warmup = dice.nextBoolean() ? 0 : dice.nextInt(accesses.size());
        accesses.subList(0, warmup).forEach(plain::enter);
        plain.levels.values().forEach(level -> level.counts.clear());
        int warmupBehind = plain.behind.size();
        accesses.subList(warmup, accesses.size()).forEach(plain::enter);
        records.add(records.get(0));

        Front front = plain.parsed();
        List<Result> results = new Replay(
                        studied.stream()
                                .map(shape -> new Design(blueprint(shape), front, false))
                                .toList(),
                        ReadOptions.defaults(last.line()).withKinds(Kinds.ALL).withLimit(accesses.size()),
                        new Counting(warmup, false, dice.nextBoolean(), dice.nextInt(50)))
                .run(List.of(asXdin(records)), 1 + dice.nextInt(3), done -> {})
                .get(0)
                .results();

        for (int i = 0; i < studied.size(); i++) {
            Result result = results.get(i);
            Map<String, Long> counts = Figure.named("", result.design().blueprint(), result.counts());
            counts.put("memory_read_bytes", result.bytesRead(result.counts()));
            counts.put("memory_write_bytes", result.bytesWritten(result.counts()));
            assertAgrees(counts, "", plainRun(studied.get(i), plain.behind, warmupBehind));
        }
        assertThat(results.get(0).levels()).hasSameSizeAs(plain.levels.values());
        for (LevelResult level : results.get(0).levels()) {
            String name = level.level().name();
            assertAgrees(level.columns(level.counts()), name + "_", plain.levels.get(name));
        }
    }

    @Property(seed = "2", tries = 60, shrinking = ShrinkingMode.OFF)
    void everyRequestLeavesInOrderWithItsKindAndItsCausesMasterTimeAndPc(@ForAll long seed) {
        Random dice = new Random(seed);
        int line = 4 << dice.nextInt(6);
        PlainFront plain = new PlainFront(dice, false, line);
        ReadOptions columns = ReadOptions.defaults(line)
                .withSizes()
                .withKindColumn()
                .withMasters()
                .withTimes()
                .withPcs();
        Batch in = new Batch(columns);
        for (Transfer access : plain.accessesOf(records(dice, 300))) {
            plain.enter(access);
            in.add(access.address(), access.kind(), access.master(), access.time(), access.bytes(), access.pc());
        }

        List<Transfer> sent = new ArrayList<>();
        try (Hierarchy levels = new Hierarchy("random", plain.parsed(), columns, true, 0, false)) {
            for (int from = 0; from < in.size(); ) {
                Batch out = new Batch(columns);
                from = levels.pass(in, from, out);
                for (int i = 0; i < out.size(); i++) {
                    sent.add(new Transfer(
                            out.addresses()[i],
                            out.lengthAt(i),
                            out.kindAt(i),
                            out.masterAt(i),
                            out.timeAt(i),
                            out.pcAt(i)));
                }
            }
        }
        assertThat(sent).isEqualTo(plain.behind);
    }

    @Property(seed = "3", tries = 40, shrinking = ShrinkingMode.OFF)
    void theLibraryCountsWhatThePlainModelsDo(@ForAll long seed) {
        Random dice = new Random(seed);
        RandomCache last = RandomCache.draw(dice, ONLINE);
        PlainFront plain = new PlainFront(dice, dice.nextBoolean(), last.line());
        PlainLevel plainLast = new PlainLevel(last, toMemory -> {});
        CacheModel cache = modelOf(last, plain);
        try (cache) {
            for (Transfer record : records(dice, 300)) {
                long missesBefore = plainLast.count("misses");
                plain.behind.clear();
                plain.enter(record);
                plain.behind.forEach(access -> plainLast.access(access, List.of()));
                boolean hit = switch (record.kind()) {
                    case Purpose.READ -> cache.read(record.address(), record.bytes());
                    case Purpose.WRITE -> cache.write(record.address(), record.bytes());
                    default -> cache.fetch(record.address(), record.bytes());
                };
                plainLast.counts.merge("instructions", record.kind() == Purpose.FETCH ? 1L : 0, Long::sum);
                assertThat(hit).isEqualTo(plainLast.count("misses") == missesBefore);
            }
        }
        plain.levels.forEach(
                (name, level) -> level.counts.forEach((own, n) -> plainLast.counts.put(name + "_" + own, n)));
        assertAgrees(cache.counts(), "", plainLast);
        plain.levels.keySet().forEach(name -> assertThat(cache.counts()).containsKey(name + "_misses"));
    }

    private static CacheModel modelOf(RandomCache last, PlainFront front) {
        CacheModel.Builder builder = CacheModel.builder(
                        new Geometry(last.sets(), last.ways(), last.line(), 24),
                        new WritePolicy(last.through(), last.allocates()),
                        last.policy())
                .sector(last.sector())
                .prefetch(last.prefetch(), last.distance());
        front.levels.forEach((name, level) -> builder.level(name, level.shape.text()));
        if (last.partial()) {
            builder.partialWriteFetch();
        }
        if (last.xor()) {
            builder.xorIndex();
        }
        return (last.classifies() ? builder.classify() : builder).build();
    }
}
