package dev.tagline.register;

import dev.tagline.register.host.Floorplan;
import dev.tagline.register.host.HashBytes;
import dev.tagline.register.host.WayHashes;
import java.util.ArrayList;
import java.util.List;

/** Owns the memory and the bill of the registers declared through it. None of them may be used once it is closed. */
public final class RegisterFile implements AutoCloseable {
    private final List<Storage> storage = new ArrayList<>();
    private final List<HashBytes> hashes = new ArrayList<>();
    private final List<WayHashes> wayHashes = new ArrayList<>();
    private final List<Declaration> bill = new ArrayList<>();
    private final Floorplan floorplan;
    private final Registers registers;

    /** A file that is not {@code backed} takes almost no memory, and is good only for its bill. */
    public RegisterFile(boolean backed) {
        this(Floorplan.withoutSets(backed));
    }

    private RegisterFile(Floorplan floorplan) {
        this.floorplan = floorplan;
        registers = new Registers(storage, hashes, wayHashes, bill, floorplan);
    }

    /** A file for a cache that takes almost no memory, and is good only for its bill and for {@link #backed()}. */
    public static RegisterFile dryRun(int sets) {
        return new RegisterFile(Floorplan.dryRun(sets));
    }

    /** An empty file with the memory for the declarations of this one, which must then be made again. */
    public RegisterFile backed() {
        return new RegisterFile(floorplan.backed());
    }

    public Registers registers() {
        return registers;
    }

    public List<Declaration> bill() {
        return List.copyOf(bill);
    }

    /** The host memory that the registers take when backed, aids included. */
    public long hostBytes() {
        return floorplan.bytes();
    }

    /** Takes the contents of a file with the same declarations, whose RAMs may be narrower. */
    public void copyFrom(RegisterFile narrower) {
        for (int i = 0; i < storage.size(); i++) {
            storage.get(i).copyFrom(narrower.storage.get(i));
        }
        for (int i = 0; i < hashes.size(); i++) {
            hashes.get(i).copyFrom(narrower.hashes.get(i));
        }
        for (int i = 0; i < wayHashes.size(); i++) {
            wayHashes.get(i).copyFrom(narrower.wayHashes.get(i));
        }
    }

    @Override
    public void close() {
        floorplan.release();
    }
}
