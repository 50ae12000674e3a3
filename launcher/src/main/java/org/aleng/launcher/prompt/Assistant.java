package org.aleng.launcher.prompt;

import java.util.Collection;
import java.util.List;

/** What the line editor knows about the text that is being typed. */
public interface Assistant {
    /** The kinds of text that have a colour. */
    enum Kind {
        KEYWORD,
        BUILTIN,
        NUMBER,
        STRING,
        COMMENT
    }

    /** A stretch of the text, by its offsets. */
    record Mark(int start, int end, Kind kind) {}

    /** Whether a character can be part of the word that Tab completes. */
    boolean isInWord(char character);

    /** The words that may follow {@code before} in place of {@code word}. The editor drops those that do not match. */
    Collection<String> completions(String before, String word);

    /** In order, and none overlapping. */
    default List<Mark> marks(String text) {
        return List.of();
    }
}
