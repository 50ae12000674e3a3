package org.aleng.lang.builtins.regex;

import java.util.ArrayList;
import java.util.List;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.source.Scanner;
import org.aleng.shared.text.TextBuilder;

/** The text that {@code Replace} puts in, taken apart once. Each part is a {@code String}, or a group's number. */
final class Substitution {
    private final List<Object> parts = new ArrayList<>();

    Substitution(String template, CompiledPattern pattern, LocatedNode at) {
        int done = 0;
        for (int sign = template.indexOf('$'); sign >= 0; sign = template.indexOf('$', done)) {
            parts.add(template.substring(done, sign));
            char next = sign + 1 < template.length() ? template.charAt(sign + 1) : ' ';
            int close = next == '{' ? template.indexOf('}', sign) : -1;
            if (next == '{' && close < 0) {
                throw at.fail(ErrorKind.VALUE, "The replacement has a '${' without its '}'.");
            } else if (next == '{') {
                parts.add(group(template.substring(sign + 2, close), pattern, at));
                done = close + 1;
            } else if (Scanner.isDigit(next)) {
                parts.add(group(String.valueOf(next), pattern, at));
                done = sign + 2;
            } else {
                parts.add("$");
                done = sign + (next == '$' ? 2 : 1);
            }
        }
        parts.add(template.substring(done));
    }

    private static int group(String name, CompiledPattern pattern, LocatedNode at) {
        boolean isNumber = !name.isEmpty() && name.length() < 9 && name.chars().allMatch(Scanner::isDigit);
        int number = isNumber ? Integer.parseInt(name) : pattern.names.getOrDefault(name, -1);
        if (number < 0 || number > pattern.groupCount) {
            throw at.fail(ErrorKind.VALUE, "The replacement names the group '{}', which the pattern lacks.", name)
                    .hint("Write $$ for a dollar sign.");
        }
        return number;
    }

    void fill(Search search, TextBuilder out) {
        for (Object part : parts) {
            if (part instanceof Integer number) {
                search.appendGroup(number, out);
            } else {
                out.append((String) part);
            }
        }
    }
}
