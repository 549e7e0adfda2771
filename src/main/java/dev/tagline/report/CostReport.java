package dev.tagline.report;

import dev.tagline.cache.Bill;
import dev.tagline.common.Quantities;
import dev.tagline.common.Text;
import dev.tagline.register.Declaration;
import java.util.ArrayList;
import java.util.List;

/** The storage bills of some policies in one geometry: their totals, or register by register. */
public final class CostReport {
    /** The name, in an itemised bill, of the registers that every policy shares. */
    private static final String SHARED = "(cache)";

    /** One policy's bill. */
    public record Entry(String policy, Bill bill) {}

    private final List<Entry> entries;
    private final Bill shared;

    public CostReport(List<Entry> entries) {
        this.entries = entries;
        shared = entries.get(0).bill();
    }

    public Records totals() {
        List<List<?>> rows = new ArrayList<>();
        for (Entry entry : entries) {
            Bill bill = entry.bill();
            rows.add(List.of(entry.policy(), bill.policyBits(), bill.tagBits(), bill.dataBits(), bill.totalBits()));
        }
        return new Records(List.of("policy", "policy_bits", "tag_bits", "data_bits", "total_bits"), rows);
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
        TextTable table = new TextTable("policy", "policy bits", "in bytes", "per line", "of total", "total bits");
        double lines = (double) shared.geometry().sets() * shared.geometry().ways();
        for (Entry entry : entries) {
            long bits = entry.bill().policyBits();
            table.add(
                    entry.policy(),
                    Text.count(bits),
                    Quantities.roundedBytes((bits + 7) / Byte.SIZE),
                    Text.decimal(bits / lines, 2),
                    Text.percent((double) bits / entry.bill().totalBits()),
                    Text.count(entry.bill().totalBits()));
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
