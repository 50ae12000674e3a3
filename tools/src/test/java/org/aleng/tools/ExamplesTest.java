package org.aleng.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class ExamplesTest {
    @Test
    void theCheckerFindsNothing() {
        Folder.Run run = Folder.checkout().check("examples");
        assertTrue(run.out().matches("Checked \\d+ files?: no errors, no warnings.\n"), run.out() + run.err());
    }

    @Test
    void allAreFormatted() {
        assertEquals(
                new Folder.Run(0, "", ""), Folder.checkout().checkFormat("examples"), "Run: aleng --format examples");
    }
}
