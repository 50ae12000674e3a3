package org.aleng.launcher.languages;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.aleng.lang.builtins.Libraries;
import org.aleng.lang.syntax.TokenKind;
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
                List.of(Libraries.stringMethods(), Libraries.listMethods()),
                Libraries.moduleNames().stream().map(Libraries::module).toList());
    }

    @Override
    public List<String> propertiesOf(Value value) {
        return value.isString() || value.hasArrayElements() || value.hasHashEntries() ? List.of("length") : List.of();
    }
}
