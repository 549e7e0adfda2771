package dev.tagline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tagline.cli.support.Browser;
import dev.tagline.cli.support.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The page in a real browser. The limit only ends a hang, and needs a thread because a pipe ignores interrupts. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HtmlReportTest {
    private static final int WIDE = 1100;
    private static final int NARROW = 390;
    private static final String SAMPLE = "traces/openarena-1m.txt.zst";
    private static final String MARKUP = "<img src=x onerror=alert(1)>";
    private static final String FORMULA = "=1+1";

    @TempDir
    static Path profile;

    private static Browser browser;

    @TempDir
    Path folder;

    private Path page;

    @BeforeEach
    void startBrowser() throws IOException {
        browser = browser == null ? new Browser(profile) : browser;
        page = folder.resolve("report.html");
    }

    @AfterAll
    static void endBrowser() throws IOException {
        if (browser != null) {
            browser.close();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {WIDE, NARROW})
    void aReplayDrawsEveryPolicyAndItsTimelines(int width) throws IOException {
        Run run = Run.tagline(
                "replay",
                "-p",
                "all",
                "--size=64K",
                "--ways=8",
                "--limit=50000",
                "--format=csv",
                "--html",
                page,
                SAMPLE);

        browser.open(page, width);

        assertThat(browser.texts("#table tbody th")).containsExactlyInAnyOrderElementsOf(run.column("policy"));
        assertThat(browser.texts("#front svg text"))
                .contains("lru", "drrip", "lirs")
                .anyMatch(text -> text.startsWith("Bound: opt "));
        assertThat(browser.texts("#masters svg text")).containsAll(run.column("policy"));
        assertThat(curves("time"))
                .isEqualTo(browser.texts("#time [aria-pressed=true]").size())
                .isPositive();
        assertThat(browser.texts("#psel svg text")).contains("dip", "drrip");
        assertThat(curves("psel")).isEqualTo(2);
        assertThat(browser.evaluate("document.documentElement.scrollWidth").getAsInt())
                .isLessThanOrEqualTo(width);
        assertThat(browser.faults()).isEmpty();
    }

    @Test
    void aSweepDrawsACurveForEachPolicyThatIsSwitchedOn() throws IOException {
        Path out = folder.resolve("out");
        Run.tagline("sweep", "--out", out, "--size=16K,64K,32K", "--ways=8", "--limit=20000", SAMPLE)
                .succeeded();
        Run.tagline("report", out, "-o", page).succeeded();

        browser.open(page, WIDE);

        assertThat(browser.texts("#sizes svg text")).containsSubsequence("16 KiB", "32 KiB", "64 KiB");
        assertThat(curves("sizes")).isEqualTo(8);
        browser.evaluate("document.querySelector('#sizes .chips button').click()");
        assertThat(curves("sizes")).isEqualTo(7);
        assertThat(browser.texts("#time, #psel, #masters, #area, #cycles, #misses, #levels, #caches"))
                .isEmpty();
        assertThat(browser.faults()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {WIDE, NARROW})
    void drawsAreasCyclesKindsOfMissAndLevelsWhereResultsHaveThem(int width) throws IOException {
        String more = ",cycles,total_area,compulsory,capacity,conflict,l1d,l1d_accesses,l1d_misses,mshrs\n";
        String rows = row("fifo", 40, "10,9000,800,10,20,30,1K,500,100,16")
                + row("lru", 70, "300,5000,700,10,20,0,1K,500,100,16")
                + row("lru", 70, "300,7000,700,10,20,0,1K,500,100,2");
        Path csv = Files.writeString(folder.resolve("in.csv"), ReportCommandTest.HEADER.strip() + more + rows);
        Run.tagline("report", csv, "-o", page).succeeded();

        browser.open(page, width);

        assertThat(browser.texts("#area svg text[style*=bold]")).containsExactly("lru");
        assertThat(browser.texts("#cycles svg text[style*=bold]")).containsExactlyInAnyOrder("fifo", "lru");
        assertThat(browser.texts("#cycles svg text")).contains("6,000");
        assertThat(browser.texts("#misses svg text")).contains("compulsory", "capacity", "conflict", "60.00%");
        assertThat(browser.texts("#levels tbody td")).containsExactly("l1d", "500", "100", "80.00%");
        assertThat(browser.texts("#caches tbody td"))
                .containsExactly("40.00%\n9,000", "70.00%\n5,000", "–", "70.00%\n7,000");
        assertThat(browser.evaluate("document.documentElement.scrollWidth").getAsInt())
                .isLessThanOrEqualTo(width);
        assertThat(browser.faults()).isEmpty();
    }

    @Test
    void marksTheFrontAndSortsTheTable() throws IOException {
        report(row("fifo", 40, "10")
                + row("dearer", 40, "20")
                + row("lru", 70, "300")
                + row("worse", 60, "300")
                + row("opt", 90, ""));

        browser.open(page, WIDE);

        assertThat(browser.texts("#front svg text[style*=bold]")).containsExactlyInAnyOrder("fifo", "lru");
        assertThat(browser.texts("#front svg text")).contains("dearer", "worse", "Bound: opt 90.00%");
        assertThat(browser.texts("#table .front > *"))
                .containsExactly("lru", "70.00%", "0.00", "300", "fifo", "40.00%", "-30.00", "10");
        assertThat(browser.texts("#table tbody th")).containsExactly("opt", "lru", "worse", "fifo", "dearer");
        browser.evaluate("document.querySelector('#table th:last-child button').click()");
        assertThat(browser.texts("#table tbody th")).containsExactly("fifo", "dearer", "lru", "worse", "opt");
        assertThat(browser.faults()).isEmpty();
    }

    @Test
    void namesOfTraceFilesStayText() throws IOException, InterruptedException {
        for (String name : List.of(MARKUP, FORMULA)) {
            Files.writeString(folder.resolve(name), "0 0\n1 40\n0 0\n");
        }
        // Only in a process of its own can the bare names be given.
        Process replay = new ProcessBuilder(
                        Programs.tagline("replay", "-p", "lru", "--format=csv", "--html", page, MARKUP, FORMULA))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("out.csv").toFile())
                .start();
        int status = replay.waitFor();
        String csv = Files.readString(folder.resolve("out.csv"));

        assertThat(new Run(status, csv, csv).column("trace")).containsExactly(MARKUP, "'" + FORMULA);
        browser.open(page, WIDE);
        assertThat(browser.texts("#table thead th")).contains(MARKUP, FORMULA);
        assertThat(browser.texts("#trace option")).containsExactly("Mean of all", MARKUP, FORMULA);
        browser.evaluate("traceSelector.value = 0; traceSelector.dispatchEvent(new Event('change', {bubbles: true}))");
        assertThat(browser.texts("#front .caption").get(0)).startsWith(MARKUP);
        assertThat(browser.texts("img")).isEmpty();
        assertThat(browser.faults()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {MARKUP, "</script><img src=x>", "<!--<script>", "{{data}} $1"})
    void aPolicyNameFromACsvStaysTextInChartAndTooltip(String name) throws IOException {
        report(row(name, 50, "10"));

        browser.open(page, WIDE);
        browser.evaluate("echarts.getInstanceByDom(document.querySelector('#front .chart'))"
                + ".dispatchAction({type: 'showTip', seriesIndex: 2, dataIndex: 0})");

        assertThat(browser.faults()).isEmpty();
        assertThat(browser.texts("#front svg text")).contains(name);
        assertThat(browser.texts(".tip")).containsExactly(name + "\n50.00%, 10 bits");
        assertThat(browser.texts("img")).isEmpty();
    }

    @Test
    void theBrowserNoticesAPageThatMisbehaves() throws IOException {
        browser.open(Files.writeString(page, MARKUP + "<script>console.error('oh'); missing()</script>"), WIDE);

        assertThat(String.join("\n", browser.faults()))
                .contains("request: " + folder.resolve("x").toUri(), "dialog: 1", "\"oh\"", "missing is not defined");
    }

    /** Lines of data, which unlike the grid and the leaders of labels are more than a pixel wide. */
    private static int curves(String section) throws IOException {
        return browser.texts("#" + section + " svg path[fill=none]:is([stroke-width='2'], [stroke-width='1.5'])")
                .size();
    }

    private static String row(String policy, int hits, String bits) {
        return "t," + policy + ",4096,64,4,100," + hits + "," + hits + ",0,0,0,," + bits + "\n";
    }

    private void report(String rows) throws IOException {
        Run.tagline("report", Files.writeString(folder.resolve("in.csv"), ReportCommandTest.HEADER + rows), "-o", page)
                .succeeded();
    }
}
