package dev.tagline.report;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.File;
import java.io.FileInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * The cells of a CSV file as Tagline writes it or a spreadsheet saves it: parted by commas, semicolons or tabs, in UTF-8
 * or, with a byte order mark, UTF-16.
 */
final class Sheet {
    static final int MOST_ROWS = 1_000_000;
    static final int MOST_COLUMNS = 1_000;
    static final int MOST_ROW_LENGTH = 1 << 20;

    private static final String SEPARATORS = ",;\t";
    private static final int BYTE_ORDER_MARK = 0xFEFF;

    private Sheet() {}

    /**
     * Hands on each row below the header, by heading. It passes over empty rows, columns without a heading, and the
     * headers that {@code cat} leaves. A row's refusal gains the file's name and the line.
     *
     * @param reader given the headings, returns what takes the rows
     */
    static void read(Path file, Function<List<String>, Consumer<Map<String, String>>> reader) {
        String name = Text.escaped(file.toString());
        try (InputStream bytes = new BufferedInputStream(new FileInputStream(readable(file)))) {
            BufferedReader text = new BufferedReader(
                    new InputStreamReader(bytes, charsetOf(bytes).newDecoder()));
            CSVFormat format =
                    CSVFormat.DEFAULT.builder().setDelimiter(separatorOf(text)).get();
            Rationed rationed = new Rationed(text);
            rows(name, format.parse(rationed), rationed, reader);
        } catch (UncheckedIOException failure) {
            throw unreadable(name, Objects.requireNonNull(failure.getCause()));
        } catch (IOException failure) {
            throw unreadable(name, failure);
        }
    }

    /** Only a FileInputStream can buffer a pipe, but its refusals repeat the file's name. */
    private static File readable(Path file) throws IOException {
        file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
        return file.toFile();
    }

    private static void rows(
            String name, CSVParser parser, Rationed input, Function<List<String>, Consumer<Map<String, String>>> reader)
            throws IOException {
        Iterator<CSVRecord> records = parser.iterator();
        List<String> header = records.hasNext() ? cells(records.next()) : List.of();
        if (header.size() > MOST_COLUMNS) {
            throw new IOException("it has more than " + Text.count(MOST_COLUMNS, "column"));
        }
        Consumer<Map<String, String>> rows = reader.apply(header);
        for (int count = 1; records.hasNext(); count++) {
            if (count > MOST_ROWS) {
                throw new IOException("it has more than " + Text.count(MOST_ROWS, "row") + "; report it in parts");
            }
            List<String> cells = cells(records.next());
            input.renew();
            try {
                if (!cells.equals(header) && !cells.stream().allMatch(String::isBlank)) {
                    rows.accept(byHeading(header, cells));
                }
            } catch (BadInputException fault) {
                throw new BadInputException(
                        name + ": line " + parser.getCurrentLineNumber() + ": " + fault.getMessage(), fault);
            }
        }
    }

    /** Each of several joined files may start with a byte order mark. */
    private static List<String> cells(CSVRecord record) {
        List<String> cells = new ArrayList<>(record.toList());
        if (cells.get(0).indexOf(BYTE_ORDER_MARK) == 0) {
            cells.set(0, cells.get(0).substring(1));
        }
        return cells;
    }

    private static Map<String, String> byHeading(List<String> header, List<String> cells) {
        if (cells.size() != header.size()) {
            throw new BadInputException(Text.count(cells.size(), "field") + ", and the header has " + header.size());
        }
        Map<String, String> row = new LinkedHashMap<>(2 * header.size());
        for (int i = 0; i < header.size(); i++) {
            String heading = Records.textOf(header.get(i));
            String earlier = heading.isEmpty() ? null : row.put(heading, cells.get(i));
            if (earlier != null && !earlier.equals(cells.get(i))) {
                throw new BadInputException("two columns are headed " + Text.quoted(heading) + ", and they differ");
            }
        }
        return row;
    }

    private static Charset charsetOf(InputStream bytes) throws IOException {
        bytes.mark(2);
        int mark = bytes.read() << Byte.SIZE | bytes.read();
        bytes.reset();
        return mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    }

    /** The commonest in the first line. Also takes off a byte order mark. */
    private static char separatorOf(BufferedReader text) throws IOException {
        text.mark(1);
        if (text.read() != BYTE_ORDER_MARK) {
            text.reset();
        }
        int[] uses = new int[SEPARATORS.length()];
        int commonest = 0;
        text.mark(MOST_ROW_LENGTH);
        for (int length = 0, next = 0;
                length < MOST_ROW_LENGTH && next >= 0 && next != '\n' && next != '\r';
                length++) {
            next = text.read();
            int separator = SEPARATORS.indexOf(next);
            if (separator >= 0 && ++uses[separator] > uses[commonest]) {
                commonest = separator;
            }
        }
        text.reset();
        return SEPARATORS.charAt(commonest);
    }

    private static BadInputException unreadable(String name, IOException failure) {
        String reason = failure instanceof CharacterCodingException ? "it is not CSV in UTF-8" : Text.reason(failure);
        return new BadInputException(name + ": " + reason, failure);
    }

    /** Fails once too much has been read for one row, which the parser would go on collecting. */
    private static final class Rationed extends FilterReader {
        private long left = MOST_ROW_LENGTH;

        Rationed(Reader in) {
            super(in);
        }

        void renew() {
            left = MOST_ROW_LENGTH;
        }

        @Override
        public int read(char[] buffer, int from, int most) throws IOException {
            if (left < 0) {
                throw new IOException("a row has more than " + Text.count(MOST_ROW_LENGTH, "character")
                        + ", so this is not a CSV of results");
            }
            int count = in.read(buffer, from, most);
            left -= count;
            return count;
        }
    }
}
