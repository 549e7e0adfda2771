package dev.tagline.cli.options;

import dev.tagline.common.BadInputException;
import dev.tagline.report.OutputFormat;
import dev.tagline.trace.Kinds;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.TraceReader;
import dev.tagline.trace.TraceSource;
import dev.tagline.trace.write.TraceWriter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * What a command writes. It replaces only a file of the same kind, which is told by its content.
 *
 * @param name for the user, with its article
 * @param test whether a regular file is of this kind
 */
public record FileKind(String name, Predicate<Path> test) {
    private static final int HEAD_BYTES = 4096;

    /** So many records are read to tell a trace's format. */
    private static final int RECORDS_TRIED = 100;

    public static FileKind page() {
        return startingWith("an HTML page", "(?i)<!doctype html|<html");
    }

    public static FileKind waveform() {
        return startingWith("a VCD waveform", "\\$(date|version|timescale|comment|scope)\\s");
    }

    public static FileKind verilog() {
        return startingWith("Verilog that Tagline wrote", "// Written by Tagline");
    }

    public static FileKind results(OutputFormat format) {
        return switch (format) {
            case TABLE -> startingWith("a table of results", "Cache: ");
            case CSV -> startingWith("a CSV of results", "\"?trace\"?[,;\\t]\"?policy\\b");
            case JSON -> startingWith("a JSON list of results", "\\[\\s*\\{\\s*\"trace\"");
        };
    }

    /** A trace in one of the formats that can be written, however it is compressed. */
    public static FileKind trace(String format) {
        String known = TraceWriter.checkedFormat(format);
        return new FileKind("a trace in the " + known + " format", file -> {
            ReadOptions options = ReadOptions.defaults(1 << 16)
                    .withFormat(known)
                    .withKinds(Kinds.ALL)
                    .withLimit(RECORDS_TRIED);
            try (TraceReader reader = TraceReader.open(TraceSource.of(file.toString(), file), options)) {
                return reader.next(reader.newBatch());
            } catch (BadInputException somethingElse) {
                return false;
            }
        });
    }

    private static FileKind startingWith(String name, String regex) {
        return new FileKind(name, file -> {
            try (InputStream in = Files.newInputStream(file)) {
                String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8);
                return Pattern.compile("\\uFEFF?\\s*(?:" + regex + ")")
                        .matcher(head)
                        .lookingAt();
            } catch (IOException unreadable) {
                return false;
            }
        });
    }
}
