package org.aleng.tools.check;

import java.util.stream.Collectors;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Expression.Name;
import org.aleng.shared.calls.Code;
import org.aleng.tools.analysis.Signature;
import org.aleng.tools.analysis.SourceFile;
import org.aleng.tools.analysis.Values;

/** Finds calls of known functions with the wrong number of arguments, or with arguments of the wrong type. */
record CallRules(SourceFile file, Values written, Values inferred, Findings findings) {
    void check() {
        for (Expression.Call call : file.all(Expression.Call.class)) {
            Signature signature = signature(file, call, inferred);
            if (signature != null) {
                check(call, signature, signature(file, call, written) != null);
            }
        }
    }

    /** Null if the function is not known. */
    static Signature signature(SourceFile file, Expression.Call call, Values values) {
        Name name = Values.nameOf(call.callee());
        return values.signature(name == null ? "Fn" : name.text(), values.of(file, call.callee()));
    }

    private void check(Expression.Call call, Signature signature, boolean isWrittenOut) {
        int count = call.arguments().size();
        String hint = "It is defined as " + signature.label() + ".";
        if (count < signature.fewest() || count > signature.most()) {
            String wanted = Code.describeArity(signature.fewest(), signature.most());
            String message = "'" + signature.name() + "' takes " + wanted + ", but got " + count + ".";
            findings.error(isWrittenOut ? "ArityError" : Finding.WARNING, call, message, hint);
            return;
        }
        for (int i = 0; i < count && signature.slotOf(i) < signature.slots().size(); i++) {
            Signature.Slot slot = signature.slots().get(signature.slotOf(i));
            Expression argument = call.arguments().get(i);
            boolean isLiteral = isLiteral(argument);
            String given = isLiteral ? written.type(file, argument) : TypeRules.plainType(file, argument, inferred);
            if (given != null && !slot.takes(given)) {
                String wanted = slot.types().stream().map(TypeRules::described).collect(Collectors.joining(" or "));
                String message = "'" + signature.name() + "' needs " + wanted + " for '" + slot.name() + "', but got "
                        + TypeRules.described(given) + ".";
                findings.error(isWrittenOut && isLiteral ? "TypeError" : Finding.WARNING, argument, message, hint);
            }
        }
    }

    private boolean isLiteral(Expression argument) {
        return Values.nameOf(argument) == null
                && !(argument instanceof Expression.Group)
                && written.type(file, argument) != null;
    }
}
