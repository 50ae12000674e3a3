package org.aleng.component;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class TranscriptTest {
    @Test
    void outputMustMatchToTheLine() {
        Transcript transcript = Transcript.parse("$ run\na.c\n", List.of());
        assertTrue(transcript.shows("a.c \n"));
        assertFalse(transcript.shows("abc\n"));
        assertFalse(transcript.shows("a.c\nmore\n"));
        assertFalse(transcript.shows(""));
    }

    @Test
    void anEllipsisMatchesWithinALineOrWholeLines() {
        Transcript transcript = Transcript.parse("$ run\ntook … ms\n…\nend\n…\n", List.of());
        assertTrue(transcript.shows("took 12 ms\nend\n"));
        assertTrue(transcript.shows("took 12 ms\na\nb\nend\nc\n"));
        assertFalse(transcript.shows("took 1\n2 ms\nend\n"));
        assertFalse(transcript.shows("took 12 ms\nthe end\n"));
    }

    @Test
    void whatFollowsAPromptIsInput() {
        Transcript transcript = Transcript.parse("$ run\n? 1 + 1\n2\n", List.of("?"));
        assertEquals("? 2\n", transcript.output());
        assertTrue(transcript.script().contains("\n1 + 1\n"), transcript.script());
    }
}
