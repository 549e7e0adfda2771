package dev.tagline.register;

import dev.tagline.common.Api;
import dev.tagline.common.BadInputException;
import dev.tagline.register.host.Floorplan;
import dev.tagline.register.host.HashBytes;
import dev.tagline.register.host.WayHashes;
import java.util.ArrayList;
import java.util.List;

/** Declares registers. Each is zero at first, cannot hold more than its width, and is a line of the storage bill. */
@Api
public final class Registers {
    private final List<Storage> storage;
    private final List<HashBytes> hashes;
    private final List<WayHashes> wayHashes;
    private final List<Declaration> bill;
    private final Floorplan floorplan;

    Registers(
            List<Storage> storage,
            List<HashBytes> hashes,
            List<WayHashes> wayHashes,
            List<Declaration> bill,
            Floorplan floorplan) {
        this.storage = storage;
        this.hashes = hashes;
        this.wayHashes = wayHashes;
        this.bill = bill;
        this.floorplan = floorplan;
    }

    /** Declares one word of up to 64 bits. */
    public Register register(String name, int width) {
        declare(name, 1, 1, width);
        return keep(new Register(width, floorplan));
    }

    /** Declares a RAM with one field of up to 64 bits in each row. */
    public Ram ram(String name, int rows, int width) {
        return ram(name, rows, 1, width);
    }

    /** Declares a RAM with several fields of up to 64 bits in each row. */
    public Ram ram(String name, int rows, int fields, int width) {
        declare(name, rows, fields, width);
        return keep(new Ram(rows, fields, width, floorplan));
    }

    /** Declares a field of up to 64 bits for each of up to 64 ways in each set. */
    public Planes planes(String name, int sets, int ways, int width) {
        if (ways < 1 || ways > Long.SIZE) {
            throw new BadInputException("register " + name + " must have 1 to 64 ways, not " + ways);
        }
        declare(name, sets, ways, width);
        return keep(new Planes(sets, ways, width, floorplan));
    }

    /**
     * Declares what stays off the bill because the modelled hardware would not have it: look-up aids of the host, and
     * statistics.
     */
    public Registers aids() {
        return new Registers(storage, hashes, wayHashes, new ArrayList<>(), floorplan);
    }

    ByteFields byteFields(String name, int sets, int ways, int width) {
        declare(name, sets, ways, width);
        return keep(new ByteFields(sets, ways, width, floorplan));
    }

    HashBytes hashBytes(int rows, int entries) {
        HashBytes made = new HashBytes(rows, entries, floorplan);
        hashes.add(made);
        return made;
    }

    WayHashes wayHashes(int sets, int ways, int tagBits) {
        WayHashes made = new WayHashes(sets, ways, tagBits, floorplan);
        wayHashes.add(made);
        return made;
    }

    private void declare(String name, int rows, int fields, int width) {
        if (width < 0 || width > Long.SIZE || rows < 1 || fields < 0 || fields > 1 << 24) {
            throw new BadInputException("register " + name + " cannot be " + rows + " rows x " + fields + " fields x "
                    + width + " bits: it needs a row or more, at most 2^24 fields, and at most 64 bits");
        }
        if (width > 0 && fields > 0) {
            bill.add(new Declaration(name, (long) rows * fields, width));
        }
    }

    private <T extends Storage> T keep(T register) {
        storage.add(register);
        return register;
    }
}
