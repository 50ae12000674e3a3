package org.aleng.dialects.axe;

import java.util.List;
import java.util.Locale;
import org.aleng.shared.library.Library;

/** The words that Axe has before a program defines any, and advice on those that it lacks. */
public final class AxeWords {
    /** Each is special only just after a bracket, and is an ordinary name anywhere else. */
    public static final List<String> FORMS = List.of("let", "fn", "lambda", "if", "while", "for", "begin", "list");

    public static final List<String> LITERALS = List.of("true", "false", "null");

    public static final Library BUILTINS =
            new Library("axe", "Axe's built-in functions.", List.of(BuiltinsFactory.getFactories()));

    private AxeWords() {}

    static String hintForUnknown(String name) {
        if (FORMS.contains(name)) {
            return "'" + name + "' is no value. It stands just after a bracket, as in (" + name + " ...).";
        } else if (name.matches(".+-\\d+")) {
            return "To subtract, put the operator first, as in (- n 1).";
        }
        return switch (name) {
            case "define", "def", "set", "set!", "setq", "var", "assign" ->
                "(let name value) creates or updates a variable.";
            case "defun", "defn", "function" -> "A function is written (fn name (a b) body).";
            case "and", "or", "not" -> "Axe has no such operator. Use 'if', as in (if a b false) for \"a and b\".";
            case "cond", "else", "when" -> "A choice is written (if condition then otherwise).";
            case "do", "progn", "block" -> "(begin a b) runs several forms in order.";
            case "return", "break" -> "Nothing jumps in Axe. A function gives the value of its last form.";
            case "mod" -> "The remainder of two integers is (- a (* b (/ a b))).";
            case "nil", "None" -> "Write 'null'.";
            case "True", "False" -> "Write '" + name.toLowerCase(Locale.ROOT) + "'.";
            default -> null;
        };
    }
}
