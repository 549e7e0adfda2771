package dev.tagline.trace.binary;

import dev.tagline.common.Text;
import dev.tagline.trace.Addressing;
import dev.tagline.trace.Decoder;
import dev.tagline.trace.Kinds;
import dev.tagline.trace.Parser;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.input.BadTrace;
import dev.tagline.trace.input.Window;
import java.util.ArrayList;
import java.util.List;

/** Reads Tagline's own format, one block to a chunk. Every byte is checked; only the columns in use are decoded. */
public final class PackedDecoder implements Decoder {
    private final PackedHeader file;
    private final PackedBlock layout;
    private final ReadOptions options;

    private long claimedRecords;
    private boolean claimedEnd;

    public PackedDecoder(Window start, ReadOptions options) {
        this.options = options;
        file = PackedHeader.read(start);
        layout = file.layout();
    }

    @Override
    public String formatName() {
        return PackedHeader.FORMAT_NAME;
    }

    @Override
    public Addressing addressing() {
        return file.contents().addressing();
    }

    @Override
    public boolean hasMasters() {
        return file.contents().masters();
    }

    @Override
    public boolean hasPcs() {
        return file.contents().pcs();
    }

    @Override
    public boolean hasChosenFetches() {
        return !file.fetchesAside();
    }

    @Override
    public long start() {
        return PackedHeader.BYTES;
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (file.version() == 1 && options.kinds() != Kinds.DATA && !options.setsFetchesAside()) {
            notes.add(
                    "a packed trace of version 1 has only reads and writes; convert its source again to keep fetches");
        }
        if (file.version() == 1 && addressing() == Addressing.ADDRESSES && options.wantSizes()) {
            notes.add("this packed trace of version 1 has no sizes, so each access covers 1 byte");
        }
        return notes;
    }

    @Override
    public boolean claim(Parser parser) {
        if (claimedEnd) {
            checkNothingFollows(parser);
            return false;
        }
        Window header = parser.window;
        require(parser, layout.headerBytes());
        header.load(parser.span, parser.from, layout.headerBytes());
        checkHeader(header, parser.from);
        int count = header.intAt(PackedBlock.COUNT_AT);
        int bytes = layout.valuesAt(header, layout.columns());
        parser.to = parser.from + bytes;
        require(parser, bytes);
        claimedRecords += count;
        // The block of no records is parsed too, for the instructions that follow the last record.
        claimedEnd = count == 0;
        return true;
    }

    private static void checkNothingFollows(Parser parser) {
        parser.span.cover(parser.from, parser.from + 1);
        if (parser.span.end() > parser.from) {
            throw damaged(parser.from, "there is more after its end");
        }
        parser.span.checkIntact();
    }

    private void require(Parser parser, int bytes) {
        parser.span.cover(parser.from, parser.from + bytes);
        if (parser.span.end() < parser.from + bytes) {
            parser.span.checkIntact();
            throw new BadTrace("the packed trace is truncated after " + Text.count(claimedRecords, "record"));
        }
    }

    private void checkHeader(Window header, long position) {
        int checksum = PackedHeader.checksum(header.slice(0, layout.headerChecksumAt()));
        if (checksum != header.intAt(layout.headerChecksumAt())) {
            throw damaged(position, "a block's header does not match its checksum");
        }
        if (header.word(PackedBlock.RECORDS_BEFORE_AT) != claimedRecords) {
            throw damaged(position, "the record count shows that a block is missing or out of order");
        }
        int count = header.intAt(PackedBlock.COUNT_AT);
        boolean possible = count >= 0 && count <= PackedBlock.MOST_RECORDS && layout.instructions(header) >= 0;
        for (int column = 0; column < layout.columns(); column++) {
            possible &= header.byteAt(PackedBlock.widthAt(column)) <= Long.BYTES
                    && header.byteAt(PackedBlock.shiftAt(column)) < Long.SIZE;
        }
        if (!possible) {
            throw damaged(position, "a block's header has a value out of range");
        }
    }

    @Override
    public void parse(Parser parser) {
        Window block = parser.window;
        int headerChecksum = block.intAt(layout.headerChecksumAt());
        block.load(parser.span, parser.from, (int) (parser.to - parser.from));
        // The header is checked again, as the file may have changed since the claim.
        if (PackedHeader.checksum(block.slice(0, layout.headerChecksumAt())) != headerChecksum
                || PackedHeader.checksum(block.slice(layout.headerBytes(), block.size()))
                        != block.intAt(layout.bodyChecksumAt())) {
            throw damaged(parser.from, "a block does not match its checksum");
        }
        if (!new PackedRecords(block, file, parser.out).decode()) {
            throw damaged(parser.from, "a block has a value out of range");
        }
    }

    private static BadTrace damaged(long position, String how) {
        return new BadTrace("the packed trace is damaged at byte " + position + ": " + how);
    }
}
