package dev.tagline.trace.binary;

import dev.tagline.common.Text;
import dev.tagline.trace.Addressing;
import dev.tagline.trace.Batch;
import dev.tagline.trace.Collector;
import dev.tagline.trace.Decoder;
import dev.tagline.trace.Kinds;
import dev.tagline.trace.Masters;
import dev.tagline.trace.Parser;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.binary.PackedBlock.Column;
import dev.tagline.trace.input.BadTrace;
import dev.tagline.trace.input.Window;
import dev.tagline.trace.text.Swar;
import dev.tagline.trace.text.TextDecoder;
import dev.tagline.trace.text.XdinFormat;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.List;

/** Reads Tagline's own format, one block to a chunk. Every byte is checked, whichever columns a run uses. */
public final class PackedDecoder implements Decoder {
    /** See {@link TextDecoder}: short loops are compiled sooner. */
    private static final int RUN_RECORDS = 1 << 8;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final Addressing addressing;
    private final ReadOptions options;
    /** Whether each record is one access that needs only its address and operation. */
    private final boolean direct;

    private long claimedRecords;

    public PackedDecoder(Window start, ReadOptions options) {
        this.options = options;
        addressing = PackedHeader.read(start);
        direct = addressing == Addressing.ADDRESSES
                && options.kinds() != Kinds.FETCH
                && !(options.wantMasters() || options.wantTimes() || options.wantLengths() || options.filtersMasters());
    }

    @Override
    public String formatName() {
        return PackedHeader.FORMAT_NAME;
    }

    @Override
    public Addressing addressing() {
        return addressing;
    }

    @Override
    public long start() {
        return PackedHeader.BYTES;
    }

    @Override
    public List<String> notes() {
        return options.kinds() == Kinds.DATA
                ? List.of()
                : List.of(
                        "a packed trace has only reads and writes; give --kinds to convert to keep instruction fetches");
    }

    @Override
    public boolean claim(Parser parser) {
        Window header = parser.window;
        require(parser, PackedBlock.HEADER_BYTES);
        header.load(parser.span, parser.from, PackedBlock.HEADER_BYTES);
        checkHeader(header, parser.from);
        int count = header.intAt(PackedBlock.COUNT_AT);
        int bytes = PackedBlock.valuesAt(header, PackedBlock.COLUMNS);
        parser.to = parser.from + bytes;
        if (count > 0) {
            require(parser, bytes);
            claimedRecords += count;
            return true;
        }
        parser.span.cover(parser.from, parser.to + 1);
        if (parser.span.end() > parser.to) {
            throw damaged(parser.to, "there is more after its end");
        }
        parser.span.checkIntact();
        return false;
    }

    private void require(Parser parser, int bytes) {
        parser.span.cover(parser.from, parser.from + bytes);
        if (parser.span.end() < parser.from + bytes) {
            parser.span.checkIntact();
            throw new BadTrace("the packed trace is truncated after " + Text.count(claimedRecords, "record"));
        }
    }

    private void checkHeader(Window header, long position) {
        int checksum = PackedHeader.checksum(header.slice(0, PackedBlock.HEADER_CHECKSUM_AT));
        if (checksum != header.intAt(PackedBlock.HEADER_CHECKSUM_AT)) {
            throw damaged(position, "a block's header does not match its checksum");
        }
        if (header.word(PackedBlock.RECORDS_BEFORE_AT) != claimedRecords) {
            throw damaged(position, "the record count shows that a block is missing or out of order");
        }
        int count = header.intAt(PackedBlock.COUNT_AT);
        boolean possible = count >= 0 && count <= PackedBlock.MOST_RECORDS;
        for (int column = 0; column < PackedBlock.COLUMNS; column++) {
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
        int headerChecksum = block.intAt(PackedBlock.HEADER_CHECKSUM_AT);
        block.load(parser.span, parser.from, (int) (parser.to - parser.from));
        // The header is checked again, as the file may have changed since the claim.
        if (PackedHeader.checksum(block.slice(0, PackedBlock.HEADER_CHECKSUM_AT)) != headerChecksum
                || PackedHeader.checksum(block.slice(PackedBlock.HEADER_BYTES, block.size()))
                        != block.intAt(PackedBlock.BODY_CHECKSUM_AT)) {
            throw damaged(parser.from, "a block does not match its checksum");
        }
        int count = block.intAt(PackedBlock.COUNT_AT);
        Batch batch = parser.out.batch();
        batch.reserve(PackedBlock.bitmapBytes(count) * Byte.SIZE);
        if (direct) {
            copy(block, count, batch);
        } else {
            collect(parser, count);
        }
    }

    private static void copy(Window block, int count, Batch batch) {
        Column addresses = Column.of(block, PackedBlock.ADDRESS);
        long union = 0;
        for (int from = 0; from < count; from += RUN_RECORDS) {
            int to = Math.min(count, from + RUN_RECORDS);
            union |= addresses.copy(from, to, batch.addresses());
            copyWrites(block, from, to, batch.writes());
        }
        batch.extendTo(count, union);
    }

    private static void copyWrites(Window block, int from, int to, byte[] writes) {
        for (int i = from; i < to; i += Byte.SIZE) {
            WORDS.set(writes, i, Swar.spread(block.byteAt(PackedBlock.HEADER_BYTES + (i >>> 3))));
        }
    }

    private void collect(Parser parser, int count) {
        Window block = parser.window;
        Column addresses = Column.of(block, PackedBlock.ADDRESS);
        Column masters = Column.of(block, PackedBlock.MASTER);
        Column times = Column.of(block, PackedBlock.TIME);
        Column lengths = Column.of(block, PackedBlock.LENGTH);
        long mostLength = addressing == Addressing.RANGES ? XdinFormat.MOST_BYTES : 0;
        long covered = 0;
        for (int i = 0; i < count; i++) {
            int write = (block.byteAt(PackedBlock.HEADER_BYTES + i / Byte.SIZE) >>> (i % Byte.SIZE)) & 1;
            long address = addressing == Addressing.BLOCKS ? parser.out.addressOf(addresses.get(i)) : addresses.get(i);
            long master = masters.get(i) + Masters.NONE;
            double time = Double.longBitsToDouble(times.get(i));
            long length = lengths.get(i);
            covered += length;
            if (master < Masters.NONE
                    || master > Integer.MAX_VALUE
                    || Double.isInfinite(time)
                    || length < 0
                    || length > mostLength
                    || covered > PackedBlock.MOST_COVERED_BYTES
                    || Collector.wraps(address, length)) {
                throw damaged(parser.from, "a block has a value out of range");
            }
            parser.out.add(write, address, (int) length, (int) master, time);
        }
    }

    private static BadTrace damaged(long position, String how) {
        return new BadTrace("the packed trace is damaged at byte " + position + ": " + how);
    }
}
