package dev.tagline.report.text;

import dev.tagline.analysis.ReuseCurve;
import dev.tagline.analysis.ReuseProfile;
import dev.tagline.common.Quantities;
import dev.tagline.common.Text;
import dev.tagline.report.Records;
import dev.tagline.trace.Masters;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;

/** A trace's footprint, its shares by operation and master, and its histogram of reuse distances. */
public final class ReuseSummary implements Listing {
    private static final int LONGEST_BAR = 30;

    private record Group(String name, long accesses) {}

    private final ReuseProfile profile;

    public ReuseSummary(ReuseProfile profile) {
        this.profile = profile;
    }

    /** The line that opens each of a profile's tables. */
    public static String heading(String trace, String howRead, ReuseProfile profile) {
        return Text.escaped(trace) + ": " + howRead + ", " + Text.count(profile.accesses(), "access") + " to "
                + Text.count(profile.footprint(), "line") + " of " + Quantities.bytes(profile.lineBytes())
                + ", a footprint of " + Quantities.bytes(profile.footprintBytes()) + "\n\n";
    }

    @Override
    public Records records() {
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.of("footprint", "lines", profile.footprint(), Records.NONE));
        rows.add(List.of("footprint", "bytes", profile.footprintBytes(), Records.NONE));
        addRows(rows, "accesses", List.of(new Group("all", profile.accesses())));
        addRows(rows, "operation", operations());
        addRows(rows, "master", masters());
        addRows(rows, "distance", distances());
        return new Records(List.of("measure", "group", "count", "share"), rows);
    }

    @Override
    public void printTable(PrintStream out) {
        TextTable shares = new TextTable("", "Accesses", "Share");
        operations().forEach(group -> shares.add(cells(group.name(), group.accesses())));
        if (profile.masters().lastKey() != Masters.NONE) {
            profile.masters().forEach((id, accesses) -> {
                String kind = Masters.isGpu(id) ? " (GPU)" : Masters.isCpu(id) ? " (CPU)" : "";
                shares.add(cells("master " + Masters.name(id) + kind, accesses));
            });
        }

        TextTable histogram = new TextTable("Reuse distance", "Accesses", "Share", "").alignLeft(3);
        List<Group> distances = distances();
        double longest =
                (double) distances.stream().mapToLong(Group::accesses).max().orElseThrow();
        for (Group group : distances) {
            List<String> cells = cells(group.name().equals("inf") ? "first use" : group.name(), group.accesses());
            cells.add("#".repeat((int) Math.round(LONGEST_BAR * (group.accesses() / longest))));
            histogram.add(cells);
        }
        out.print(shares + "\n" + histogram);
    }

    private void addRows(List<List<Object>> rows, String measure, List<Group> groups) {
        groups.forEach(group -> rows.add(List.of(measure, group.name(), group.accesses(), share(group.accesses()))));
    }

    private List<String> cells(String label, long accesses) {
        return new ArrayList<>(List.of(label, Text.count(accesses), Text.percent(share(accesses))));
    }

    private double share(long accesses) {
        return (double) accesses / profile.accesses();
    }

    private List<Group> operations() {
        return List.of(new Group("read", profile.accesses() - profile.writes()), new Group("write", profile.writes()));
    }

    private List<Group> masters() {
        List<Group> groups = new ArrayList<>();
        profile.masters().forEach((id, accesses) -> groups.add(new Group(Masters.name(id), accesses)));
        return groups;
    }

    /** The distances 0, 1, 2..3, 4..7 and so on, up to the longest that occurs. */
    private List<Group> distances() {
        ReuseCurve curve = profile.curve();
        long reuses = curve.hits(profile.footprint());
        List<Group> groups = new ArrayList<>();
        for (int end = 1; curve.hits(end / 2) < reuses; end *= 2) {
            String range = end <= 2 ? String.valueOf(end - 1) : end / 2 + ".." + (end - 1);
            groups.add(new Group(range, curve.hits(end) - curve.hits(end / 2)));
        }
        groups.add(new Group("inf", profile.footprint()));
        return groups;
    }
}
