package org.aleng.tools.lsp;

import java.util.ArrayList;
import java.util.List;
import org.aleng.lang.syntax.Block;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Expression.Name;
import org.aleng.lang.syntax.Token;
import org.aleng.lang.syntax.TokenKind;
import org.aleng.tools.analysis.Signature;
import org.aleng.tools.analysis.Value;
import org.aleng.tools.analysis.Values;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;

/** Signature help. The call is found among the tokens, because while it is being typed its tree ends too early. */
final class CallHelp {
    private CallHelp() {}

    static SignatureHelp at(Cursor typed, Abilities abilities) {
        Cursor cursor = Quotes.closed(typed);
        int depth = 0;
        int commas = 0;
        for (int i = cursor.tokenIndex(); i > 0; i--) {
            switch (cursor.token(i).kind()) {
                case RIGHT_PAREN, RIGHT_BRACKET, RIGHT_BRACE -> depth++;
                case COMMA -> commas += depth == 0 && cursor.token(i - 2).kind() != TokenKind.FOR ? 1 : 0;
                case LEFT_PAREN, LEFT_BRACKET, LEFT_BRACE -> {
                    if (depth > 0) {
                        depth--;
                        continue;
                    }
                    Name callee =
                            cursor.token(i).kind() == TokenKind.LEFT_PAREN ? callee(cursor, cursor.token(i - 1)) : null;
                    if (callee != null) {
                        return isInBodyAfter(cursor, callee) ? null : help(cursor, callee, commas, abilities);
                    }
                    commas = 0;
                }
                default -> {}
            }
        }
        return null;
    }

    private static Name callee(Cursor cursor, Token beforeParenthesis) {
        return cursor.file().all(Expression.Call.class).stream()
                .map(call -> Values.nameOf(call.callee()))
                .filter(name -> name != null && name.span().equals(beforeParenthesis.span()))
                .findFirst()
                .orElse(null);
    }

    /** Whoever writes the body of a function that is an argument is no longer thinking of the call. */
    private static boolean isInBodyAfter(Cursor cursor, Name callee) {
        return cursor.file().all(Block.class).stream()
                .anyMatch(body -> body.span().start() > callee.span().start()
                        && body.span().touches(cursor.offset()));
    }

    private static SignatureHelp help(Cursor cursor, Name callee, int argument, Abilities abilities) {
        Value value = cursor.meanings().guess(cursor.file(), callee);
        Signature signature = cursor.meanings().values().signature(callee.text(), value);
        if (signature == null) {
            return null;
        }
        List<ParameterInformation> parameters = new ArrayList<>();
        int start = signature.name().length() + "(".length();
        for (Signature.Slot slot : signature.slots()) {
            // Offsets are better, since one parameter's text may be part of another's.
            ParameterInformation parameter = new ParameterInformation(slot.label());
            if (abilities.labelOffsets()) {
                parameter.setLabel(Tuple.two(start, start + slot.label().length()));
            }
            parameters.add(parameter);
            start += slot.label().length() + ", ".length();
        }
        SignatureInformation shown =
                new SignatureInformation(signature.label(), Descriptions.help(value, null), parameters);
        return new SignatureHelp(List.of(shown), 0, signature.slotOf(argument));
    }
}
