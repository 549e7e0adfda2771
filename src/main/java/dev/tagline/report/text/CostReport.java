package dev.tagline.report.text;

import dev.tagline.cache.Bill;
import dev.tagline.cache.Geometry;
import dev.tagline.cache.Organisation;
import dev.tagline.common.Quantities;
import dev.tagline.common.Text;
import dev.tagline.register.Declaration;
import dev.tagline.report.Records;
import dev.tagline.rtl.synthesis.CachePath;
import dev.tagline.rtl.synthesis.Fpga;
import dev.tagline.rtl.synthesis.Logic;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The storage bills of some policies in one geometry, as totals or register by register, and their logic. */
public final class CostReport {
    /** The name, in an itemised bill, of the registers that every policy shares. */
    private static final String SHARED = "(cache)";

    private static final List<String> LIBRARY_COLUMNS = List.of(
            "area", "critical_path_ns", "ram_area", "total_area", "cache_path_ns", "cache_path_from", "cache_path_to");

    /** One policy's bill. */
    public record Entry(String policy, Bill bill) {}

    private final List<Entry> entries;
    private final Organisation organisation;
    private final List<Logic> logic;
    private final List<Fpga.Usage> mapped;
    private final Bill shared;

    /** There is logic for each entry or for none, and likewise a mapping to an FPGA. */
    public CostReport(List<Entry> entries, Organisation organisation, List<Logic> logic, List<Fpga.Usage> mapped) {
        this.organisation = organisation;
        this.mapped = mapped;
        this.entries = entries;
        this.logic = logic;
        shared = entries.get(0).bill();
    }

    public Records totals() {
        List<String> columns = new ArrayList<>(List.of("policy", "policy_bits", "tag_bits", "data_bits", "total_bits"));
        if (!logic.isEmpty()) {
            columns.addAll(List.of("cells", "logic_depth"));
            columns.addAll(LIBRARY_COLUMNS);
        }
        if (!mapped.isEmpty()) {
            columns.addAll(List.of("luts", "flip_flops", "block_rams"));
        }
        // These let `report` match an area to the results of the same cache.
        Geometry geometry = shared.geometry();
        List<Object> cache = List.of(
                geometry.sizeBytes(), geometry.lineBytes(), geometry.ways(), organisation.sectorBytes(geometry));
        boolean namesCache = !logic.isEmpty() || !mapped.isEmpty();
        columns.addAll(namesCache ? List.of("size", "line", "ways", "sector") : List.of());
        List<List<?>> rows = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            Bill bill = entries.get(i).bill();
            List<Object> row = new ArrayList<>(List.of(
                    entries.get(i).policy(), bill.policyBits(), bill.tagBits(), bill.dataBits(), bill.totalBits()));
            if (!logic.isEmpty()) {
                row.addAll(logicFields(logic.get(i)));
            }
            if (!mapped.isEmpty()) {
                row.addAll(resources(mapped.get(i)));
            }
            row.addAll(namesCache ? cache : List.of());
            rows.add(row);
        }
        return new Records(columns, rows);
    }

    public Records registers() {
        List<List<?>> rows = new ArrayList<>();
        for (Item item : items()) {
            Declaration register = item.register();
            rows.add(List.of(item.owner(), register.name(), register.depth(), register.width(), register.bits()));
        }
        return new Records(List.of("policy", "register", "depth", "width", "bits"), rows);
    }

    public String heading() {
        return "Cache: " + shared.geometry() + organisation.describe(shared.geometry()) + "; "
                + shared.geometry().addressBits() + "-bit addresses\n"
                + "Data: " + Text.count(shared.dataBits(), "bit") + "; tags with valid and dirty: "
                + Text.count(shared.tagBits(), "bit") + "\n";
    }

    public TextTable totalsTable() {
        List<String> headings =
                new ArrayList<>(List.of("policy", "policy bits", "in bytes", "per line", "of total", "total bits"));
        if (!logic.isEmpty()) {
            headings.addAll(List.of("cells", "depth"));
            headings.addAll(logic.get(0).inLibrary() == null ? List.of() : List.of("area", "critical path"));
        }
        if (!mapped.isEmpty()) {
            headings.addAll(List.of("cache's LUTs", "flip-flops", "block RAMs"));
        }
        TextTable table = new TextTable(headings);
        double lines = (double) shared.geometry().sets() * shared.geometry().ways();
        for (int i = 0; i < entries.size(); i++) {
            Bill bill = entries.get(i).bill();
            long bits = bill.policyBits();
            List<String> row = new ArrayList<>(List.of(
                    entries.get(i).policy(),
                    Text.count(bits),
                    Quantities.roundedBytes((bits + 7) / Byte.SIZE),
                    Text.decimal(bits / lines, 2),
                    Text.percent((double) bits / bill.totalBits()),
                    Text.count(bill.totalBits())));
            if (!logic.isEmpty()) {
                row.addAll(logicCells(logic.get(i)));
            }
            if (!mapped.isEmpty()) {
                resources(mapped.get(i)).forEach(count -> row.add(Text.count(count)));
            }
            table.add(row);
        }
        return table;
    }

    /** Each policy's area with its RAM, and the whole cache's slowest path. It is empty without a cell library. */
    public Optional<TextTable> wholeTable() {
        TextTable table = new TextTable("policy", "RAM area", "total area", "cache path", "which runs").alignLeft(4);
        for (int i = 0; i < logic.size(); i++) {
            Logic.InLibrary sized = logic.get(i).inLibrary();
            if (sized == null) {
                return Optional.empty();
            }
            CachePath path = sized.cachePath();
            table.add(
                    entries.get(i).policy(),
                    area(sized.ramArea()),
                    area(sized.totalArea()),
                    delay(path.nanos()),
                    "from " + path.from() + " to " + path.to());
        }
        return logic.isEmpty() ? Optional.empty() : Optional.of(table);
    }

    public TextTable registersTable() {
        TextTable table = new TextTable("policy", "register", "depth", "width", "bits").alignLeft(1);
        for (Item item : items()) {
            Declaration register = item.register();
            table.add(
                    item.owner(),
                    register.name(),
                    Text.count(register.depth()),
                    Text.count(register.width()),
                    Text.count(register.bits()));
        }
        return table;
    }

    private static List<Object> logicFields(Logic logic) {
        Logic.InLibrary sized = logic.inLibrary();
        List<Object> fields = new ArrayList<>(List.of(logic.cells(), logic.depth()));
        if (sized == null) {
            fields.addAll(Collections.nCopies(LIBRARY_COLUMNS.size(), Records.NONE));
        } else {
            CachePath path = sized.cachePath();
            fields.addAll(List.of(sized.area(), sized.criticalPathNanos(), sized.ramArea(), sized.totalArea()));
            fields.addAll(List.of(path.nanos(), path.from(), path.to()));
        }
        return fields;
    }

    private static List<String> logicCells(Logic logic) {
        List<String> cells = new ArrayList<>(List.of(Text.count(logic.cells()), Text.count(logic.depth())));
        Logic.InLibrary sized = logic.inLibrary();
        if (sized != null) {
            cells.addAll(List.of(area(sized.area()), delay(sized.criticalPathNanos())));
        }
        return cells;
    }

    private static List<Long> resources(Fpga.Usage usage) {
        return List.of(usage.luts(), usage.flipFlops(), usage.blockRams());
    }

    private static String area(BigDecimal area) {
        return Text.count(Math.round(area.doubleValue()));
    }

    private static String delay(BigDecimal nanos) {
        return Text.decimal(nanos.doubleValue(), 2) + " ns";
    }

    private record Item(String owner, Declaration register) {}

    private List<Item> items() {
        List<Item> items = new ArrayList<>();
        for (Declaration register : shared.tags()) {
            items.add(new Item(SHARED, register));
        }
        for (Entry entry : entries) {
            for (Declaration register : entry.bill().policy()) {
                items.add(new Item(entry.policy(), register));
            }
        }
        return items;
    }
}
