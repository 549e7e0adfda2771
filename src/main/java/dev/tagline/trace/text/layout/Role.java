package dev.tagline.trace.text.layout;

/** What a column holds. */
public enum Role {
    OP("op"),
    ADDRESS("address"),
    SIZE("size"),
    PC("pc"),
    MASTER("master"),
    TIME("time"),
    UNUSED("-");

    private final String word;

    Role(String word) {
        this.word = word;
    }

    /** Its name in --columns. */
    public String word() {
        return word;
    }
}
