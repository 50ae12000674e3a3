package org.aleng.lang.builtins.args;

import com.oracle.truffle.api.TruffleSafepoint;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.AlengMap;
import org.aleng.lang.values.Printer;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.source.Scanner;
import org.aleng.shared.source.Suggestions;
import org.aleng.shared.values.Strings;

/** Holds the words of a command line to a {@link CommandSyntax}, by the conventions of GNU's tools. */
final class WordReader {
    private final CommandSyntax command;
    private final Deque<String> words;
    private final LocatedNode at;

    /** By the key of their argument. */
    private final Map<String, List<Object>> values = new HashMap<>();

    WordReader(CommandSyntax command, List<String> words, LocatedNode at) {
        this.command = command;
        this.words = new ArrayDeque<>(words);
        this.at = at;
    }

    /** It counts for more than any fault. */
    boolean asksForHelp() {
        return words.stream().takeWhile(word -> !word.equals("--")).anyMatch(command.helpSpellings()::contains);
    }

    AlengMap read() throws UsageException {
        Deque<String> plain = new ArrayDeque<>();
        while (!words.isEmpty()) {
            TruffleSafepoint.poll(at);
            String word = words.remove();
            if (word.equals("--")) {
                plain.addAll(words);
                words.clear();
            } else if (!looksLikeFlag(word)) {
                plain.add(word);
            } else if (word.startsWith("--")) {
                longFlag(word);
            } else {
                shortFlags(word);
            }
        }
        share(plain);
        AlengMap result = AlengMap.empty(at);
        for (Argument argument : command.arguments) {
            result.putField(Strings.of(argument.key()), valueOf(argument));
        }
        return result;
    }

    /** A lone dash and a negative number are values. */
    private static boolean looksLikeFlag(String word) {
        return word.length() > 1 && word.charAt(0) == '-' && !Scanner.isDigit(word.charAt(1)) && word.charAt(1) != '.';
    }

    private void longFlag(String word) throws UsageException {
        int equals = word.indexOf('=');
        Argument negated = word.startsWith("--no-") ? command.flags.get("--" + word.substring("--no-".length())) : null;
        if (equals >= 0) {
            take(flag(word.substring(0, equals), word.substring(0, equals)), word.substring(equals + 1));
        } else if (negated != null && negated.isSwitch() && !command.flags.containsKey(word)) {
            take(negated, "false");
        } else {
            takeNext(flag(word, word));
        }
    }

    /** Switches may share a dash, and the first flag that takes a value gets the rest of the word. */
    private void shortFlags(String word) throws UsageException {
        int end = 1;
        while (end < word.length()) {
            int start = end;
            end = word.offsetByCodePoints(start, 1);
            Argument flag = flag("-" + word.substring(start, end), "-" + word);
            if (word.startsWith("=", end) || (end < word.length() && !flag.isSwitch())) {
                take(flag, word.substring(word.startsWith("=", end) ? end + 1 : end));
                return;
            }
            takeNext(flag);
        }
    }

    private Argument flag(String spelling, String meant) throws UsageException {
        Argument flag = command.flags.get(spelling);
        if (flag == null) {
            List<String> known = Stream.concat(command.flags.keySet().stream(), Stream.of("--help"))
                    .filter(name -> name.startsWith("--"))
                    .toList();
            String advice =
                    known.contains(meant) ? "Did you mean '" + meant + "'?" : Suggestions.didYouMean(meant, known);
            throw new UsageException("there is no option " + Strings.quote(spelling) + ".", advice);
        }
        return flag;
    }

    private void takeNext(Argument flag) throws UsageException {
        if (!flag.isSwitch() && (words.isEmpty() || looksLikeFlag(words.peek()))) {
            throw new UsageException(
                    flag.label() + " needs a value.",
                    words.isEmpty() ? null : "Join one that starts with a dash to it with '='.");
        }
        take(flag, flag.isSwitch() ? "true" : words.remove());
    }

    private void take(Argument argument, String word) throws UsageException {
        TruffleSafepoint.poll(at);
        Object value = argument.type().read(word);
        List<String> choices = command.printed(argument.choices());
        if (value == null || !(choices.isEmpty() || choices.contains(Printer.print(value, at)))) {
            String wanted = choices.isEmpty() ? argument.type().description : "one of " + String.join(", ", choices);
            throw new UsageException(
                    argument.label() + " must be " + wanted + ", not " + Strings.quote(word) + ".",
                    Suggestions.didYouMean(word, choices));
        }
        values.computeIfAbsent(argument.key(), key -> new ArrayList<>()).add(value);
    }

    /** Each required one gets a word. The words to spare go to the others, from the left. */
    private void share(Deque<String> plain) throws UsageException {
        List<Argument> positionals = command.positionals();
        long spare = Math.max(
                0,
                plain.size() - positionals.stream().filter(Argument::isRequired).count());
        for (Argument positional : positionals) {
            long extra = positional.many() ? spare : positional.isRequired() ? 0 : Math.min(1, spare);
            spare -= extra;
            for (long i = positional.isRequired() ? -1 : 0; i < extra && !plain.isEmpty(); i++) {
                take(positional, plain.remove());
            }
        }
        if (!plain.isEmpty()) {
            throw new UsageException(Strings.quote(plain.peek()) + " is one argument too many.", null);
        }
    }

    /** Of a flag that is given twice the last counts, so that a word added to an alias overrides it. */
    private Object valueOf(Argument argument) throws UsageException {
        List<Object> given = values.get(argument.key());
        if (given == null && argument.isRequired()) {
            throw new UsageException(argument.label() + " is missing.", null);
        } else if (given == null) {
            return argument.otherwise();
        } else if (!argument.many()) {
            return given.get(given.size() - 1);
        }
        at.limits().checkList(given.size(), at);
        return AlengList.of(given);
    }
}
