package org.aleng.lang.builtins.regex;

import org.aleng.shared.text.Characters;

/** A test of a position, which takes no character. */
enum Anchor {
    TEXT_START,
    TEXT_END,
    LINE_START,
    LINE_END,
    WORD_EDGE,
    NO_WORD_EDGE;

    boolean holds(Characters text, int position) {
        return switch (this) {
            case TEXT_START -> position == 0;
            case TEXT_END -> position == text.length();
            case LINE_START -> position == 0 || text.at(position - 1) == '\n';
            case LINE_END -> position == text.length() || text.at(position) == '\n';
            case WORD_EDGE -> isWord(text, position - 1) != isWord(text, position);
            case NO_WORD_EDGE -> isWord(text, position - 1) == isWord(text, position);
        };
    }

    private static boolean isWord(Characters text, int index) {
        return index >= 0 && index < text.length() && isWord(text.at(index));
    }

    static boolean isWord(int code) {
        return (code >= 'a' && code <= 'z')
                || (code >= 'A' && code <= 'Z')
                || (code >= '0' && code <= '9')
                || code == '_';
    }
}
