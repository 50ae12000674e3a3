package org.aleng.lang.nodes.literals;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.math.BigInteger;
import org.aleng.lang.numbers.Exact;
import org.aleng.lang.syntax.Numeral;
import org.aleng.shared.nodes.ExpressionNode;

/** A literal that may be exact. It is read when it first runs, so that one past the limit is an error with a place. */
public final class WholeNumberNode extends ExpressionNode {
    private final Numeral numeral;

    @CompilationFinal
    private Object value;

    public WholeNumberNode(Numeral numeral) {
        this.numeral = numeral;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        if (value == null) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            BigInteger whole = Exact.read(numeral.digits(), numeral.radix(), this);
            value = numeral.suffixed() ? Exact.of(whole) : Exact.unlessSafe(whole);
        }
        return value;
    }
}
