package org.aleng.tools.lsp;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Random;
import org.aleng.tools.RandomProgram;
import org.aleng.tools.analysis.SourceFile;
import org.aleng.tools.analysis.Workspace;
import org.aleng.tools.check.Checker;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every feature answers, wherever a program is cut and wherever the cursor is. */
class HalfTypedTest {
    @Test
    void nothingFailsOnDamagedPrograms(@TempDir Path root) {
        Random random = new Random(1);
        for (int seed = 0; seed < 1500; seed++) {
            String whole = RandomProgram.of(seed);
            int cut = random.nextInt(whole.length() + 1);
            int resume = random.nextBoolean() ? whole.length() : Math.min(whole.length(), cut + random.nextInt(12));
            String text = whole.substring(0, cut) + whole.substring(resume);
            int offset = random.nextBoolean() ? cut : random.nextInt(text.length() + 1);
            assertDoesNotThrow(() -> askEverything(root.resolve("main.aleng"), text, offset), offset + " in " + text);
        }
    }

    private static void askEverything(Path path, String text, int offset) {
        Editor editor = new Editor();
        editor.update(path.toUri().toString(), 1, text);
        Workspace workspace = editor.workspace();
        SourceFile file = workspace.file(path);
        Cursor cursor = new Cursor(file, offset, new Meanings(workspace));
        new Checker(workspace)
                .check(file)
                .forEach(finding -> Positions.range(file, finding.diagnostic().span()));
        assertNotNull(Completion.at(cursor));
        CallHelp.at(cursor, editor.abilities());
        Descriptions.hover(cursor, editor.abilities());
        Outline.of(file, editor);
        assertTrue(Highlighting.of(file, cursor.meanings()).getData().stream().allMatch(number -> number >= 0));
        assertNotNull(new Navigation(editor, cursor).references(false));
        try {
            assertFalse(new Renaming(cursor).edit(editor, "fresh").getChanges().isEmpty());
        } catch (ResponseErrorException refusal) {
            assertFalse(refusal.getMessage().contains("already in use"), refusal.getMessage());
        }
    }
}
