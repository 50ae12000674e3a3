package org.aleng.lang;

import java.util.List;
import org.aleng.shared.errors.BigArithmetic;
import org.aleng.shared.system.ScriptOptions;
import org.graalvm.options.OptionDescriptor;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionType;
import org.graalvm.options.OptionValues;

/** The options that Aleng has besides those of every language here. */
final class AlengOptions {
    private static final int MOST_DIGITS = 100_000_000;

    static final OptionKey<Integer> MAX_DIGITS =
            new OptionKey<>(1_000_000, new OptionType<>("digits", Integer::valueOf, digits -> {
                // Smaller numbers are never checked.
                if (digits < 40 || digits > MOST_DIGITS) {
                    throw new IllegalArgumentException("The limit on digits must be from 40 to " + MOST_DIGITS + ".");
                }
            }));

    static final OptionKey<Boolean> WARN_OF_LOST_DIGITS = new OptionKey<>(true);

    private AlengOptions() {}

    static List<OptionDescriptor> describe() {
        return List.of(
                ScriptOptions.describe(
                        MAX_DIGITS, "aleng.MaxDigits", "<digits>", "How many digits an exact number may have."),
                ScriptOptions.describe(
                        WARN_OF_LOST_DIGITS,
                        "aleng.WarnOfLostDigits",
                        "true|false",
                        "Whether to warn when a plain number beyond 2^53 is used as a whole one."));
    }

    static BigArithmetic arithmetic(OptionValues options) {
        int digits = options.get(MAX_DIGITS);
        return new BigArithmetic(
                digits,
                "An exact number cannot have more than " + digits + " digits.",
                "The option MaxDigits sets this limit.");
    }
}
