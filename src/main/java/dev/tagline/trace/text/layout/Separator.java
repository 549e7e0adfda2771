package dev.tagline.trace.text.layout;

/** What parts a line's cells. */
public enum Separator {
    /** Blanks, or one comma or semicolon with any blanks around it. */
    ANY(' '),
    // Only the one character parts cells, which may then be empty, hold spaces, or be quoted over several lines.
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(',');

    private final char character;

    Separator(char character) {
        this.character = character;
    }

    public char character() {
        return character;
    }
}
