package org.aleng.launcher.prompt;

import java.util.List;
import java.util.function.Predicate;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;

/** Tells JLine whether Enter ends an input, and which word Tab completes. */
final class InputParser implements Parser {
    private final Assistant assistant;
    private Predicate<String> unfinished = text -> false;

    InputParser(Assistant assistant) {
        this.assistant = assistant;
    }

    void continueWhile(Predicate<String> condition) {
        unfinished = condition;
    }

    @Override
    public ParsedLine parse(String text, int cursor, ParseContext context) {
        if (context == ParseContext.ACCEPT_LINE && unfinished.test(text)) {
            throw new EOFError(-1, -1, "The input is unfinished.");
        }
        int end = Math.min(cursor, text.length());
        int start = end;
        while (start > 0 && assistant.isInWord(text.charAt(start - 1))) {
            start--;
        }
        return new Word(text, end, text.substring(start, end));
    }

    @Override
    public boolean isEscapeChar(char character) {
        return false;
    }

    /** The word that ends at the cursor. Nothing in it is quoted or escaped. */
    private record Word(String line, int cursor, String word) implements CompletingParsedLine {
        @Override
        public CharSequence escape(CharSequence candidate, boolean complete) {
            return candidate;
        }

        @Override
        public int rawWordCursor() {
            return word.length();
        }

        @Override
        public int rawWordLength() {
            return word.length();
        }

        @Override
        public int wordCursor() {
            return word.length();
        }

        @Override
        public int wordIndex() {
            return 0;
        }

        @Override
        public List<String> words() {
            return List.of(word);
        }
    }
}
