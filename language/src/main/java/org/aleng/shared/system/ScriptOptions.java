package org.aleng.shared.system;

import com.oracle.truffle.api.source.Source;
import java.util.List;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.errors.Limits;
import org.aleng.shared.memory.ByteSize;
import org.aleng.shared.source.Nesting;
import org.graalvm.options.OptionCategory;
import org.graalvm.options.OptionDescriptor;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionStability;
import org.graalvm.options.OptionType;
import org.graalvm.options.OptionValues;

/** The options that every language here has, each under its own id. */
public final class ScriptOptions {
    public static final OptionKey<String> WORKSPACE = new OptionKey<>("");
    public static final OptionKey<Boolean> ECHO = new OptionKey<>(true);
    public static final OptionKey<Boolean> OWNS_PROCESS_STREAMS = new OptionKey<>(false);

    /** This and the next are options of one source, not of a context. */
    private static final OptionKey<Boolean> GIVES_VALUE = new OptionKey<>(true);

    private static final OptionKey<Boolean> KEEPS_VALUE = new OptionKey<>(false);

    private static final OptionType<Integer> SIZE = new OptionType<>("size", Integer::valueOf, size -> {
        if (size < 1 || size > Limits.CEILING) {
            throw new IllegalArgumentException("A limit must be from 1 to " + Limits.CEILING + ".");
        }
    });
    private static final OptionKey<Integer> MAX_NESTING = new OptionKey<>(Nesting.DEFAULT_LIMIT, SIZE);
    private static final OptionKey<Integer> MAX_STRING_LENGTH = new OptionKey<>(1 << 28, SIZE);
    private static final OptionKey<Integer> MAX_LIST_LENGTH = new OptionKey<>(1 << 28, SIZE);

    /** In bytes, with 0 for none. */
    public static final OptionKey<Long> MAX_MEMORY =
            new OptionKey<>(0L, new OptionType<>("bytes", text -> ByteSize.parse(text)));

    private ScriptOptions() {}

    public static List<OptionDescriptor> describe(String id) {
        return List.of(
                describe(WORKSPACE, id + ".Workspace", "<folder>", "The folder in which modules are looked up."),
                describe(ECHO, id + ".Echo", "true|false", "Whether an interactive source prints its value."),
                describe(
                        OWNS_PROCESS_STREAMS,
                        id + ".OwnsProcessStreams",
                        "true|false",
                        "Whether the context's output and error streams are the process's own."),
                describe(MAX_NESTING, id + ".MaxNesting", "<levels>", "How deeply source text may nest."),
                describe(MAX_STRING_LENGTH, id + ".MaxStringLength", "<characters>", "How long a string may be."),
                describe(MAX_LIST_LENGTH, id + ".MaxListLength", "<items>", "How long a list may be."),
                describe(MAX_MEMORY, id + ".MaxMemory", "<size>", "How much data a script may keep alive, as in 32m."));
    }

    public static List<OptionDescriptor> describeForSources(String id) {
        return List.of(
                describe(GIVES_VALUE, id + ".GivesValue", "true|false", "Whether the host wants the result."),
                describe(
                        KEEPS_VALUE,
                        id + ".KeepsValue",
                        "true|false",
                        "Whether the result goes to the global _, as in a REPL."));
    }

    public static boolean givesValue(Source source, ScriptLanguage language) {
        return source.getOptions(language).get(GIVES_VALUE);
    }

    public static boolean keepsValue(Source source, ScriptLanguage language) {
        return source.getOptions(language).get(KEEPS_VALUE);
    }

    public static OptionDescriptor describe(OptionKey<?> key, String name, String usage, String help) {
        return OptionDescriptor.newBuilder(key, name)
                .category(OptionCategory.USER)
                .stability(OptionStability.STABLE)
                .usageSyntax(usage)
                .help(help)
                .build();
    }

    public static Limits limits(OptionValues options, ScriptLanguage language) {
        return new Limits(
                options.get(MAX_NESTING),
                options.get(MAX_STRING_LENGTH),
                options.get(MAX_LIST_LENGTH),
                isMetered(options) ? language : null);
    }

    private static boolean isMetered(OptionValues options) {
        return options.get(MAX_MEMORY) > 0;
    }

    public static boolean haveSameLimits(OptionValues a, OptionValues b) {
        return isMetered(a) == isMetered(b)
                && a.get(MAX_NESTING).equals(b.get(MAX_NESTING))
                && a.get(MAX_STRING_LENGTH).equals(b.get(MAX_STRING_LENGTH))
                && a.get(MAX_LIST_LENGTH).equals(b.get(MAX_LIST_LENGTH));
    }
}
