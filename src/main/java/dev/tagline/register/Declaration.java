package dev.tagline.register;

/** One line of the storage bill: {@code depth} words of {@code width} bits. */
public record Declaration(String name, long depth, int width) {
    public long bits() {
        return depth * width;
    }
}
