package org.aleng.lang.nodes.operators;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.List;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.text.GrowingTexts;
import org.aleng.shared.text.TextBuilder;
import org.aleng.shared.values.Strings;

/**
 * {@code "a" + b + c}, where a literal shows that each {@code +} joins text. It makes one string instead of one for
 * each step, and leaves the compiler one call instead of as many copying loops.
 */
public final class JoinNode extends ExpressionNode {
    /** A part of this length is linked to and not copied, so that adding to a growing text takes constant time. */
    private static final int SHORTEST_LINKED = 64;

    @Children
    private final ExpressionNode[] parts;

    @Children
    private final TextNode[] printers;

    public JoinNode(List<ExpressionNode> parts) {
        this.parts = parts.toArray(new ExpressionNode[0]);
        this.printers = new TextNode[parts.size()];
        for (int i = 0; i < printers.length; i++) {
            printers[i] = TextNodeGen.create();
        }
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        Object[] pieces = new Object[parts.length];
        for (int i = 0; i < parts.length; i++) {
            Object value = parts[i].execute(frame);
            pieces[i] = value instanceof Integer ? value : printers[i].execute(value);
        }
        return join(pieces);
    }

    @TruffleBoundary
    private TruffleString join(Object[] pieces) {
        long total = 0;
        for (Object piece : pieces) {
            total += length(piece);
        }
        if (total < SHORTEST_LINKED) {
            return copy(pieces, 0, pieces.length, (int) total);
        }
        limits().checkString(total, this);
        TruffleString joined = Strings.EMPTY;
        int start = 0;
        for (int i = 0; i < pieces.length; i++) {
            if (pieces[i] instanceof TruffleString text && Strings.length(text) >= SHORTEST_LINKED) {
                joined = link(link(joined, copy(pieces, start, i)), text);
                start = i + 1;
            }
        }
        return link(joined, copy(pieces, start, pieces.length));
    }

    private TruffleString link(TruffleString first, TruffleString second) {
        return first.isEmpty() ? second : second.isEmpty() ? first : GrowingTexts.join(first, second, this);
    }

    private TruffleString copy(Object[] pieces, int from, int to) {
        int length = 0;
        for (int i = from; i < to; i++) {
            length += length(pieces[i]);
        }
        return copy(pieces, from, to, length);
    }

    private TruffleString copy(Object[] pieces, int from, int to, int length) {
        TextBuilder out = new TextBuilder(this, length);
        for (int i = from; i < to; i++) {
            if (pieces[i] instanceof Integer number) {
                out.appendWhole(number);
            } else {
                out.append((TruffleString) pieces[i]);
            }
        }
        return out.toText();
    }

    private static int length(Object piece) {
        if (!(piece instanceof Integer number)) {
            return Strings.length((TruffleString) piece);
        }
        return (number < 0 ? 1 : 0) + TextBuilder.digitCount(Math.abs((long) number));
    }
}
