package org.aleng.tools.lsp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Expression.StringLiteral;
import org.aleng.lang.syntax.Parameter;
import org.aleng.lang.syntax.Token;
import org.aleng.lang.syntax.TokenKind;
import org.aleng.lang.syntax.TypeName;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.source.Diagnostic;
import org.aleng.shared.source.Scanner;
import org.aleng.shared.source.Span;
import org.aleng.tools.analysis.Builtins;
import org.aleng.tools.analysis.Definition;
import org.aleng.tools.analysis.Globals;
import org.aleng.tools.analysis.SourceFile;
import org.aleng.tools.analysis.Value;
import org.aleng.tools.analysis.Values;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Offers what may be typed at the cursor. The editor narrows the list to what has been typed so far. */
final class Completion {
    /** The editor asks after a slash, which could be in a module's name. Nobody wants a list there, in a number or in a fault. */
    private static final Set<TokenKind> NO_LIST_AFTER =
            Set.of(TokenKind.NUMBER, TokenKind.SLASH, TokenKind.SLASH_SLASH, TokenKind.INVALID);

    private final Cursor cursor;
    private final SourceFile file;
    private final Meanings meanings;
    private final Map<String, CompletionItem> items = new LinkedHashMap<>();

    private Completion(Cursor cursor) {
        this.cursor = cursor;
        this.file = cursor.file();
        this.meanings = cursor.meanings();
    }

    static List<CompletionItem> at(Cursor cursor) {
        Completion completion = new Completion(Quotes.closed(cursor));
        if (!cursor.isInComment()) {
            completion.collect();
        }
        return List.copyOf(completion.items.values());
    }

    private void collect() {
        int index = cursor.tokenIndex();
        Token token = cursor.token(index);
        boolean touching = index >= 0 && token.span().end() >= cursor.offset();
        if (Quotes.isInText(cursor)) {
            int start = token.span().start() + Quotes.opener(file, token).length();
            TokenKind before = cursor.token(index - 1).kind();
            int end = token.span().end() - (token.kind() == TokenKind.STRING ? 1 : 0);
            if ((before == TokenKind.IMPORT || before == TokenKind.MODULE)
                    && start <= cursor.offset()
                    && cursor.offset() <= end) {
                modules(new Span(start, end));
            }
            return;
        }
        boolean inWord =
                touching && (token.kind() == TokenKind.NAME || token.kind().isKeyword());
        int before = inWord ? index - 1 : index;
        if (cursor.token(before).kind() == TokenKind.DOT) {
            members(cursor.token(before - 1));
        } else if (isType(cursor.token(before))) {
            Arrays.stream(TypeName.values()).forEach(type -> add(type.spelling(), CompletionItemKind.Class));
            names();
            items.values().removeIf(item -> item.getKind() != CompletionItemKind.Class);
        } else if (cursor.token(before).kind() == TokenKind.COLON
                && cursor.token(before - 2).kind() == TokenKind.CATCH) {
            errorTypes();
        } else if (!touching || !NO_LIST_AFTER.contains(token.kind())) {
            names();
            Arrays.stream(TokenKind.values())
                    .filter(TokenKind::isKeyword)
                    .forEach(keyword -> add(keyword.spelling(), CompletionItemKind.Keyword));
        }
    }

    private void modules(Span typed) {
        for (String name : meanings.symbols().workspace().moduleNames(file)) {
            add(name, CompletionItemKind.Module)
                    .setTextEdit(Either.forLeft(new TextEdit(Positions.range(file, typed), name)));
        }
    }

    /** A class may also come from a module, as in {@code Catch e: shop.SoldOut}. */
    private void errorTypes() {
        names();
        items.values()
                .removeIf(item ->
                        item.getKind() != CompletionItemKind.Class && item.getKind() != CompletionItemKind.Module);
        Arrays.stream(ErrorKind.values())
                .filter(kind -> kind != ErrorKind.MEMORY)
                .forEach(kind -> add(kind.label(), CompletionItemKind.Class));
    }

    private boolean isType(Token before) {
        return before.kind() == TokenKind.COLON
                && file.all(Parameter.class).stream()
                        .anyMatch(parameter -> parameter.type() != null
                                && parameter.name().span().end()
                                        <= before.span().start()
                                && before.span().end()
                                        <= parameter.type().span().start());
    }

    private void names() {
        // A block that has no End yet stops at the last token, and the cursor may be past that.
        Token last = cursor.token(file.program().tokens().size() - 2);
        boolean open = file.program().diagnostics().stream().anyMatch(Diagnostic::incomplete);
        int offset = open ? Math.min(cursor.offset(), last.span().end()) : cursor.offset();
        file.variables().stream()
                .filter(variable ->
                        !variable.isGlobal() && variable.visibility().touches(offset))
                .sorted(Comparator.comparingInt(
                        variable -> -variable.visibility().start()))
                .forEach(variable ->
                        add(new Definition(file, file.writes(variable).get(0))));
        globals(meanings.symbols().globals(file));
        Builtins.globals().forEach((name, value) -> add(name, value, null));
    }

    private void globals(Globals globals) {
        for (String name : globals.names()) {
            if (globals.definitions(name).isEmpty()) {
                add(name, globals.standard(name), null);
            } else {
                add(globals.definitions(name).get(0));
            }
        }
    }

    private void members(Token beforeDot) {
        Value owner = null;
        for (Expression expression : file.all(Expression.class)) {
            if ((expression instanceof Expression.Member member
                            && member.receiver().span().end()
                                    == beforeDot.span().end())
                    || (expression instanceof Expression.SuperMember
                            && expression.span().start() == beforeDot.span().start())) {
                owner = meanings.owner(file, Values.nameOf(expression));
            }
        }
        if (owner instanceof Value.UserModule module) {
            globals(meanings.symbols().exports(module.file()));
        } else if (owner instanceof Value.StandardModule module) {
            Builtins.module(module.name()).forEach((name, value) -> add(name, value, null));
        } else if (owner instanceof Value.Instance instance) {
            meanings.values().classes().members(instance.type()).forEach(this::add);
        } else if (owner instanceof Value.Literal literal && !literal.type().equals("Map")) {
            methods(literal.type());
        } else {
            anyMember(owner == null);
        }
    }

    private void methods(String type) {
        Builtins.methods(type).forEach((name, value) -> add(name, value, null));
        if (!Builtins.methods(type).isEmpty()) {
            add("length", CompletionItemKind.Field);
        }
    }

    /** The keys and members that the file mentions, and for a value of unknown type, every method there is. */
    private void anyMember(boolean withMethods) {
        for (Expression.MapLiteral map : file.all(Expression.MapLiteral.class)) {
            for (Expression.Entry entry : map.entries()) {
                if (entry.key() instanceof StringLiteral key && isWord(key.value())) {
                    add(key.value(), CompletionItemKind.Field);
                }
            }
        }
        if (withMethods) {
            meanings.allMembers(file).forEach(this::add);
            methods("List");
            Builtins.typesWithMethods().forEach(this::methods);
        }
        add("length", CompletionItemKind.Field);
    }

    private static boolean isWord(String text) {
        return !text.isEmpty()
                && Scanner.isNameStart(text.codePointAt(0))
                && text.codePoints().allMatch(Scanner::isNamePart);
    }

    private void add(Definition definition) {
        add(definition.name().text(), meanings.value(definition), definition);
    }

    private void add(String name, Value value, Definition definition) {
        if (!name.isEmpty() && !items.containsKey(name)) {
            CompletionItem item = add(name, kind(value));
            item.setDetail(Descriptions.summary(name, value, definition, meanings));
            item.setDocumentation(Descriptions.help(value, definition));
        }
    }

    /** The first item of a name wins, and items keep their order, so the nearest come first. */
    private CompletionItem add(String name, CompletionItemKind kind) {
        return items.computeIfAbsent(name, unused -> {
            CompletionItem item = new CompletionItem(name);
            item.setKind(kind);
            item.setSortText(String.format(Locale.ROOT, "%05d", items.size()));
            return item;
        });
    }

    private static CompletionItemKind kind(Value value) {
        if (value instanceof Value.UserFunction || value instanceof Value.BuiltinFunction) {
            return CompletionItemKind.Function;
        } else if (value instanceof Value.UserModule || value instanceof Value.StandardModule) {
            return CompletionItemKind.Module;
        }
        return value instanceof Value.UserClass ? CompletionItemKind.Class : CompletionItemKind.Variable;
    }
}
