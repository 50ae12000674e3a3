package org.aleng.jsr223;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.script.Bindings;
import javax.script.ScriptException;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.ResourceLimits;

/**
 * The options and limits of a top level. A host gives them as attributes whose names start with {@code aleng.}, which
 * no script can assign. A {@code polyglot.} before that is allowed, as GraalJS has it.
 *
 * @param options the language's own, and the statement limit, all of which are fixed once a context exists
 * @param timeout null for none
 */
record Settings(Map<String, String> options, Duration timeout) {
    static final String TIMEOUT = "aleng.Timeout";
    static final String MAX_STATEMENTS = "aleng.MaxStatements";
    private static final String PREFIX = "aleng.";
    private static final String POLYGLOT = "polyglot.";

    /** Later bindings win, and any may be null. */
    static Settings in(Bindings... levels) throws ScriptException {
        Map<String, String> options = new TreeMap<>();
        for (Bindings bindings : levels) {
            for (String key : bindings == null ? Set.<String>of() : bindings.keySet()) {
                String name = key.startsWith(POLYGLOT) ? key.substring(POLYGLOT.length()) : key;
                Object value = name.startsWith(PREFIX) ? bindings.get(key) : null;
                if (value != null) {
                    options.put(
                            name,
                            value instanceof Duration time ? Double.toString(time.toMillis() / 1e3) : value.toString());
                }
            }
        }
        String seconds = options.remove(TIMEOUT);
        return new Settings(
                options, seconds == null ? null : Duration.ofNanos((long) (positive(TIMEOUT, seconds) * 1e9)));
    }

    boolean limitsStatements() {
        return options.containsKey(MAX_STATEMENTS);
    }

    Context build(Context.Builder builder) throws ScriptException {
        for (Map.Entry<String, String> option : options.entrySet()) {
            if (option.getKey().equals(MAX_STATEMENTS)) {
                long most = (long) Math.ceil(positive(MAX_STATEMENTS, option.getValue()));
                builder.resourceLimits(
                        ResourceLimits.newBuilder().statementLimit(most, null).build());
            } else {
                builder.option(option.getKey(), option.getValue());
            }
        }
        try {
            return builder.build();
        } catch (IllegalArgumentException wrongOption) {
            throw new ScriptException(wrongOption.getMessage());
        }
    }

    private static double positive(String name, String text) throws ScriptException {
        try {
            double number = new BigDecimal(text.strip()).doubleValue();
            if (number > 0) {
                return number;
            }
        } catch (NumberFormatException e) {
            // The same message serves.
        }
        throw new ScriptException(name + " must be a number above 0, but is \"" + text + "\".");
    }
}
