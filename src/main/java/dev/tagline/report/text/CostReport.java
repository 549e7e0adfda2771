package dev.tagline.report.text;

import dev.tagline.cache.Bill;
import dev.tagline.common.Quantities;
import dev.tagline.common.Text;
import dev.tagline.register.Declaration;
import dev.tagline.report.Records;
import dev.tagline.rtl.synthesis.Logic;
import java.util.ArrayList;
import java.util.List;

/** The storage bills of some policies in one geometry, as totals or register by register, and their logic. */
public final class CostReport {
    /** The name, in an itemised bill, of the registers that every policy shares. */
    private static final String SHARED = "(cache)";

    /** One policy's bill. */
    public record Entry(String policy, Bill bill) {}

    private final List<Entry> entries;
    private final List<Logic> logic;
    private final Bill shared;

    /** There is logic for each entry, or for none if the policies were not synthesised. */
    public CostReport(List<Entry> entries, List<Logic> logic) {
        this.entries = entries;
        this.logic = logic;
        shared = entries.get(0).bill();
    }

    public Records totals() {
        List<String> columns = new ArrayList<>(List.of("policy", "policy_bits", "tag_bits", "data_bits", "total_bits"));
        if (!logic.isEmpty()) {
            columns.addAll(List.of("cells", "logic_depth", "area", "critical_path_ns"));
        }
        List<List<?>> rows = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            Bill bill = entries.get(i).bill();
            List<Object> row = new ArrayList<>(List.of(
                    entries.get(i).policy(), bill.policyBits(), bill.tagBits(), bill.dataBits(), bill.totalBits()));
            if (!logic.isEmpty()) {
                row.addAll(logicFields(logic.get(i)));
            }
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
        return "Cache: " + shared.geometry() + "; " + shared.geometry().addressBits() + "-bit addresses\n"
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
            table.add(row);
        }
        return table;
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
        return sized == null
                ? List.of(logic.cells(), logic.depth(), Records.NONE, Records.NONE)
                : List.of(logic.cells(), logic.depth(), sized.area(), sized.criticalPathNanos());
    }

    private static List<String> logicCells(Logic logic) {
        List<String> cells = new ArrayList<>(List.of(Text.count(logic.cells()), Text.count(logic.depth())));
        Logic.InLibrary sized = logic.inLibrary();
        if (sized != null) {
            cells.add(Text.count(Math.round(sized.area().doubleValue())));
            cells.add(Text.decimal(sized.criticalPathNanos().doubleValue(), 2) + " ns");
        }
        return cells;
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
