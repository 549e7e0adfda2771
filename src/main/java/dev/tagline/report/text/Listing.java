package dev.tagline.report.text;

import dev.tagline.report.OutputFormat;
import dev.tagline.report.Records;
import java.io.IOException;
import java.io.PrintStream;

/** A result that prints both for people and for scripts. */
public interface Listing {
    Records records();

    void printTable(PrintStream out);

    /** Prints in the format asked for. Only the table has the heading. */
    default void print(String heading, OutputFormat format, PrintStream out) throws IOException {
        if (format == OutputFormat.TABLE) {
            out.print(heading);
            printTable(out);
        } else {
            records().print(format, out);
        }
    }
}
