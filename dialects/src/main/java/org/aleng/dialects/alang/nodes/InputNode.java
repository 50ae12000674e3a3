package org.aleng.dialects.alang.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.dialects.alang.syntax.Statement.Answer;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.Messages;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.system.Console;
import org.aleng.shared.values.NumberText;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** Reads one word of standard input as a value, and asks again until it is of the wanted type. */
public final class InputNode extends ExpressionNode {

    private final Answer type;

    public InputNode(Answer type) {
        this.type = type;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return ask();
    }

    @TruffleBoundary
    private Object ask() {
        Console console = context().console();
        for (String word = console.readWord(this); word != null; word = console.readWord(this)) {
            Object value = convert(word);
            if (value != null) {
                return value;
            }
            String wanted = type == Answer.INT ? "an integer" : "a number";
            console.printError(
                    Messages.fill(language(), "{value} is not {}. Try again.\n", Strings.of(word), wanted), this);
            TruffleSafepoint.poll(this);
        }
        throw fail(ErrorKind.IO, "The input ended before this value was given.");
    }

    /** Null if the word is not of the type. */
    private Object convert(String word) {
        if (type == Answer.STRING) {
            return Strings.of(word);
        } else if (type == Answer.FLOAT) {
            Object number = NumberText.parse(word);
            return number == null ? null : Numbers.plainToDouble(number);
        }
        try {
            return Long.parseLong(word);
        } catch (NumberFormatException e) {
            return null;
        }
    }
}
