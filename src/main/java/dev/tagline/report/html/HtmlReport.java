package dev.tagline.report.html;

import dev.tagline.common.Resources;
import dev.tagline.common.WholeFile;
import dev.tagline.replay.Result;
import dev.tagline.report.Merged;
import dev.tagline.report.OptionColumn;
import dev.tagline.report.ResultRecords;
import dev.tagline.report.Row;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Results as one page that needs no other file: the template, with each {@code {{name}}} filled in. */
public final class HtmlReport {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/";
    private static final Pattern SLOT = Pattern.compile("\\{\\{(echarts:)?([\\w./-]+)}}");

    private HtmlReport() {}

    public static void write(Path file, Merged merged) {
        write(file, PageData.json(merged, Map.of()));
    }

    /** The page of a replay, which also has the timelines. */
    public static void write(Path file, List<Result> results, Map<OptionColumn, Object> options) {
        List<Row> rows = new ArrayList<>();
        Map<Row.Subject, Result> withTimelines = new HashMap<>();
        for (Result result : results) {
            List<Row> own = ResultRecords.rows(result, options);
            rows.addAll(own);
            withTimelines.put(own.get(0).subject(), result);
        }
        write(file, PageData.json(Merged.of(rows), withTimelines));
    }

    /** One pass over the template, so that nothing in a user's text is ever taken for a slot. */
    private static void write(Path file, String data) {
        WholeFile.write(file, SLOT.matcher(resource("page/report.html")).replaceAll(slot -> {
            String name = slot.group(2);
            String folder = slot.group(1) == null ? "page/" : ECHARTS;
            return Matcher.quoteReplacement(name.equals("data") ? data : resource(folder + name));
        }));
    }

    private static String resource(String name) {
        return Resources.text(HtmlReport.class, name);
    }
}
