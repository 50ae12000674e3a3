package org.aleng.shared.system;

import com.oracle.truffle.api.strings.TruffleString;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.source.LineReader;
import org.aleng.shared.source.Scanner;
import org.aleng.shared.text.Characters;

/** Standard input, by lines or by words. */
final class ConsoleInput {
    private final TextLines lines;

    /** The node that is reading now. */
    private LocatedNode reader;

    /** The line that {@link #word} has begun, and where its next word starts. Null if it has no more. */
    private Characters begun;

    private int nextWord;

    ConsoleInput(InputStream in, int mostCharacters) {
        lines = new TextLines(new LineReader(new Awaited(in), mostCharacters), "standard input", "");
    }

    TruffleString line(LocatedNode at) {
        if (begun != null) {
            TruffleString rest = begun.slice(nextWord, begun.length());
            begun = null;
            return rest;
        }
        reader = at;
        try {
            return lines.next(at);
        } catch (IOException e) {
            throw Console.failed("read", e, at);
        }
    }

    TruffleString word(LocatedNode at) {
        while (begun == null) {
            TruffleString line = line(at);
            if (line == null) {
                return null;
            }
            moveToWord(Characters.of(line), 0);
        }
        int end = nextWord;
        while (end < begun.length() && !Scanner.isSpace(begun.at(end))) {
            end++;
        }
        TruffleString word = begun.slice(nextWord, end);
        moveToWord(begun, end);
        return word;
    }

    private void moveToWord(Characters line, int from) {
        nextWord = line.skipSpace(from);
        begun = nextWord < line.length() ? line : null;
    }

    /** Output is flushed only before a read that may wait. A filter that did so for each line would crawl. */
    private final class Awaited extends FilterInputStream {
        Awaited(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            reader.context().console().flush(reader);
            return Waiting.until(reader, () -> in.read(target, offset, length));
        }
    }
}
