package org.aleng.launcher.breakpoints;

import com.oracle.truffle.api.debug.DebugException;
import com.oracle.truffle.api.debug.DebugStackFrame;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What happens when a program comes to a breakpoint.
 *
 * @param id the number by which the user knows the breakpoint
 * @param function the only function in which it holds, or null
 * @param condition an expression that must be true, or null
 * @param hits counts only the times when the condition is
 * @param message text with expressions in braces, which is logged instead of stopping; or null
 */
public record Rule(int id, String function, String condition, HitCondition hits, String message) {
    private static final Pattern EXPRESSION = Pattern.compile("\\{((?:[^{}]|\\{[^{}]*})++)}");

    /** Throws what the condition throws. */
    boolean appliesTo(DebugStackFrame frame) throws DebugException {
        return (function == null || function.equals(frame.getName()))
                && (condition == null || Values.isTrue(frame.eval(condition)));
    }

    String messageIn(DebugStackFrame frame) {
        return EXPRESSION.matcher(message).replaceAll(part -> {
            try {
                return Matcher.quoteReplacement(frame.eval(part.group(1)).toDisplayString());
            } catch (DebugException e) {
                return Matcher.quoteReplacement(Values.show(e));
            }
        });
    }
}
