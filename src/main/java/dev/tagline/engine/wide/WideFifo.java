package dev.tagline.engine.wide;

import dev.tagline.cache.Geometry;
import dev.tagline.register.Bits;
import dev.tagline.register.Declaration;
import java.util.List;

/** First in, first out: a pointer that goes round each set. */
final class WideFifo implements WidePolicy {
    private final Geometry geometry;
    private final int[] oldest;

    WideFifo(Geometry geometry) {
        this.geometry = geometry;
        oldest = new int[geometry.sets()];
    }

    static List<Declaration> declarations(Geometry geometry) {
        return List.of(new Declaration("oldest", geometry.sets(), Bits.toHold(geometry.ways() - 1)));
    }

    @Override
    public void hit(int set, int way) {}

    @Override
    public int victim(int set) {
        return oldest[set];
    }

    @Override
    public void fill(int set, int way) {
        oldest[set] = way + 1 == geometry.ways() ? 0 : way + 1;
    }

    @Override
    public List<Declaration> declarations() {
        return declarations(geometry);
    }

    @Override
    public int likelyVictims(int[] victims, int wanted) {
        int count = Math.min(wanted, geometry.ways() - oldest[0]);
        for (int i = 0; i < count; i++) {
            victims[i] = oldest[0] + i;
        }
        return count;
    }
}
