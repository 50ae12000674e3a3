package org.aleng.launcher.languages;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.aleng.lang.builtins.Libraries;
import org.aleng.lang.syntax.TokenKind;
import org.aleng.shared.errors.ErrorKind;
import org.graalvm.polyglot.Value;

/** Aleng's REPL. */
final class AlengReplStyle implements ReplStyle {
    @Override
    public Vocabulary vocabulary() {
        List<String> keywords = Arrays.stream(TokenKind.values())
                .filter(TokenKind::isKeyword)
                .flatMap(kind -> Stream.of(kind.spelling(), kind.otherSpelling()))
                .filter(Objects::nonNull)
                .toList();
        return new Vocabulary(
                keywords,
                List.of("#"),
                Libraries.globals(),
                Stream.of("String", "List", "Bytes", "Set", "Queue", "Heap")
                        .map(Libraries::methodsOf)
                        .toList(),
                Libraries.moduleNames().stream().map(Libraries::module).toList());
    }

    @Override
    public List<String> propertiesOf(Value value) {
        boolean sized =
                value.isString() || value.hasArrayElements() || value.hasHashEntries() || value.hasBufferElements();
        return sized ? List.of("length") : List.of();
    }

    @Override
    public List<String> importWords() {
        return List.of(TokenKind.IMPORT.spelling(), TokenKind.MODULE.spelling());
    }

    @Override
    public String stringPattern() {
        return "@\"[^\"]*+\"?|@'[^']*+'?|'(?:[^'\\\\]++|\\\\.)*+'?|" + ReplStyle.super.stringPattern();
    }

    @Override
    public boolean interpolates() {
        return true;
    }

    @Override
    public List<String> namesAfter(String before) {
        return before.matches("(?s).*\\bCatch\\s+\\S+\\s*:\\s*")
                ? Arrays.stream(ErrorKind.values()).map(ErrorKind::label).toList()
                : List.of();
    }
}
