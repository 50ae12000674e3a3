package org.aleng.tools.check;

import java.util.stream.Collectors;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Expression.Name;
import org.aleng.shared.calls.Code;
import org.aleng.shared.errors.Messages;
import org.aleng.tools.analysis.Signature;
import org.aleng.tools.analysis.SourceFile;
import org.aleng.tools.analysis.Value;
import org.aleng.tools.analysis.Values;

/** Errors for calls of known functions with the wrong number of arguments, or with literals of the wrong type. */
record CallRules(SourceFile file, Values values, Findings findings) {
    void check() {
        for (Expression.Call call : file.all(Expression.Call.class)) {
            Name name = Values.nameOf(call.callee());
            Signature signature = values.signature(name == null ? "Fn" : name.text(), values.of(file, call.callee()));
            if (signature != null) {
                check(call, signature);
            }
        }
    }

    private void check(Expression.Call call, Signature signature) {
        int count = call.arguments().size();
        String hint = "It is defined as " + signature.label() + ".";
        if (count < signature.fewest() || count > signature.most()) {
            String wanted = Code.describeArity(signature.fewest(), signature.most());
            String message = "'" + signature.name() + "' takes " + wanted + ", but got " + count + ".";
            findings.error("ArityError", call, message, hint);
            return;
        }
        for (int i = 0; i < count && signature.slotOf(i) < signature.slots().size(); i++) {
            Signature.Slot slot = signature.slots().get(signature.slotOf(i));
            String given = literalType(call.arguments().get(i));
            if (given != null && !slot.types().isEmpty() && !slot.types().contains(given)) {
                String wanted = slot.types().stream().map(CallRules::described).collect(Collectors.joining(" or "));
                String message = "'" + signature.name() + "' needs " + wanted + " for '" + slot.name() + "', but got "
                        + described(given) + ".";
                findings.error("TypeError", call.arguments().get(i), message, hint);
            }
        }
    }

    /** The type of an argument that is written out, as {@code TypeOf} spells it, or null. */
    private String literalType(Expression argument) {
        if (Values.nameOf(argument) != null || argument instanceof Expression.Group) {
            return null;
        }
        Value value = values.of(file, argument);
        return value instanceof Value.Literal literal
                ? literal.type()
                : value instanceof Value.UserFunction ? "Function" : null;
    }

    private static String described(String type) {
        return type.equals("Null") ? "null" : Messages.withArticle(type);
    }
}
