package org.aleng.launcher.breakpoints;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which of a breakpoint's hits count, as in {@code 3}, {@code >= 10} or {@code % 2}. They are numbered from 1. */
public record HitCondition(String operator, long number) {
    public static final HitCondition EVERY = new HitCondition(">", 0);

    private static final Pattern FORM = Pattern.compile("(==?|[<>]=?|%)?\\s*([0-9]{1,18})");

    /** Null if the text is not one. No text means every hit. */
    public static HitCondition parse(String text) {
        if (text == null || text.isBlank()) {
            return EVERY;
        }
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            return null;
        }
        HitCondition condition =
                new HitCondition(Objects.requireNonNullElse(parts.group(1), "="), Long.parseLong(parts.group(2)));
        return condition.equals(new HitCondition("%", 0)) ? null : condition;
    }

    boolean holdsFor(long hit) {
        return switch (operator) {
            case ">" -> hit > number;
            case ">=" -> hit >= number;
            case "<" -> hit < number;
            case "<=" -> hit <= number;
            case "%" -> hit % number == 0;
            default -> hit == number;
        };
    }
}
