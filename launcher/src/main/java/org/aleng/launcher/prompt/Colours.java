package org.aleng.launcher.prompt;

import org.jline.reader.LineReader;
import org.jline.reader.impl.DefaultHighlighter;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** Colours the text that is being typed, from the terminal's own palette so that it suits any background. */
final class Colours extends DefaultHighlighter {
    private final Assistant assistant;

    Colours(Assistant assistant) {
        this.assistant = assistant;
    }

    static String ofPrompt(String prompt) {
        return new AttributedString(prompt, AttributedStyle.BOLD).toAnsi();
    }

    @Override
    public AttributedString highlight(LineReader reader, String text) {
        // JLine shows a search's match, a selection and control characters in its own way.
        AttributedString plain = super.highlight(reader, text);
        if (!plain.equals(new AttributedString(text))) {
            return plain;
        }
        AttributedStringBuilder coloured = new AttributedStringBuilder();
        int done = 0;
        for (Assistant.Mark mark : assistant.marks(text)) {
            coloured.append(text.substring(done, mark.start()));
            coloured.append(text.substring(mark.start(), mark.end()), styleOf(mark.kind()));
            done = mark.end();
        }
        return coloured.append(text.substring(done)).toAttributedString();
    }

    private static AttributedStyle styleOf(Assistant.Kind kind) {
        return switch (kind) {
            case KEYWORD -> AttributedStyle.DEFAULT.foreground(AttributedStyle.MAGENTA);
            case BUILTIN -> AttributedStyle.DEFAULT.foreground(AttributedStyle.CYAN);
            case NUMBER -> AttributedStyle.DEFAULT.foreground(AttributedStyle.YELLOW);
            case STRING -> AttributedStyle.DEFAULT.foreground(AttributedStyle.GREEN);
            case COMMENT -> AttributedStyle.DEFAULT.faint();
        };
    }
}
