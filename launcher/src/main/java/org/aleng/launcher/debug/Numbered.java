package org.aleng.launcher.debug;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Things that the user refers to by number. Numbers start at 1, and none is used twice. */
final class Numbered<T> {
    private final String noun;
    private final Map<Integer, T> items = new TreeMap<>();
    private int last;

    Numbered(String noun) {
        this.noun = noun;
    }

    int add(T item) {
        items.put(++last, item);
        return last;
    }

    /** Gives what to tell the user. */
    String remove(int id) {
        if (items.remove(id) == null) {
            throw new Refusal("There is no " + noun + " " + id + ".");
        }
        return "Removed " + noun + " " + id + ".";
    }

    Map<Integer, T> items() {
        return Collections.unmodifiableMap(items);
    }

    String list(Function<T, String> describe) {
        if (items.isEmpty()) {
            return "No " + noun + " is set.";
        }
        return items.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + describe.apply(entry.getValue()))
                .collect(Collectors.joining("\n"));
    }
}
