package org.aleng.tools.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aleng.lang.syntax.Parser;
import org.aleng.lang.syntax.Tree;
import org.aleng.shared.source.Span;
import org.aleng.tools.Folder;
import org.aleng.tools.RandomProgram;
import org.aleng.tools.analysis.Walk;
import org.aleng.tools.files.SavedText;
import org.aleng.tools.files.SourcePaths;
import org.junit.jupiter.api.Test;

class FormatterPropertyTest {
    private static final int PROGRAMS = 3000;

    @Test
    void holdsForRandomPrograms() {
        int sound = 0;
        for (int seed = 0; seed < PROGRAMS; seed++) {
            sound += holdsIfSound(RandomProgram.of(seed)) ? 1 : 0;
        }
        assertTrue(sound > PROGRAMS * 3 / 4, "Only " + sound + " programs parsed.");
    }

    @Test
    void holdsForTheProjectsScripts() throws IOException, SourcePaths.BadPath {
        int sound = 0;
        for (SourcePaths.Found file : SourcePaths.expand(Folder.checkout().root(), List.of("."))) {
            sound += holdsIfSound(SavedText.read(file.path()).decoded().text()) ? 1 : 0;
        }
        assertNotEquals(0, sound);
    }

    /** Formatting keeps the tree and the comments, and a second time changes nothing. */
    private static boolean holdsIfSound(String source) {
        Optional<String> formatted = Formatter.format(source);
        formatted.ifPresent(text -> {
            assertEquals(tree(source), tree(text), source);
            assertEquals(comments(source), comments(text), source);
            assertEquals(formatted, Formatter.format(text), source);
        });
        return formatted.isPresent();
    }

    /** Each part's kind, its number of parts and whatever else it holds but its place. */
    private static List<String> tree(String source) {
        List<String> shape = new ArrayList<>();
        for (Tree tree : Walk.all(Parser.parse(source).body())) {
            shape.add(tree.getClass().getSimpleName() + tree.children().size());
            for (RecordComponent part : tree.getClass().getRecordComponents()) {
                Object value = valueOf(part, tree);
                if (!(value instanceof Tree || value instanceof List || value instanceof Span)) {
                    shape.add(part.getName() + "=" + value);
                }
            }
        }
        return shape;
    }

    private static Object valueOf(RecordComponent part, Tree tree) {
        try {
            return part.getAccessor().invoke(tree);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(part.getName(), e);
        }
    }

    private static List<String> comments(String source) {
        return Parser.parse(source).comments().stream()
                .map(span -> source.substring(span.start(), span.end()).stripTrailing())
                .toList();
    }
}
