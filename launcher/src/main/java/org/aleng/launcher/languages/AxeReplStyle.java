package org.aleng.launcher.languages;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.aleng.dialects.axe.AxeWords;
import org.graalvm.polyglot.Value;

/** Axe's REPL, which echoes every value. */
final class AxeReplStyle implements ReplStyle {
    @Override
    public String greeting() {
        return "Axe Programming Language REPL\nType 'help' for help, and 'exit' or 'quit' to leave.\n";
    }

    @Override
    public String farewell() {
        return "Goodbye!";
    }

    @Override
    public String echo(Value value) {
        return "=> " + (value.isString() ? '"' + value.asString() + '"' : value.toString());
    }

    @Override
    public Map<String, String> aliases() {
        return Map.of("help", ReplStyle.HELP, "exit", ReplStyle.EXIT, "quit", ReplStyle.EXIT);
    }

    @Override
    public String introduction() {
        return "Type a form, such as (* 6 7). It may go on over several lines.\nForms: "
                + String.join(" ", AxeWords.FORMS) + "\nOperators: + - * / < <= > >= == != ++ --";
    }

    @Override
    public Vocabulary vocabulary() {
        List<String> keywords = new ArrayList<>(AxeWords.FORMS);
        keywords.addAll(AxeWords.LITERALS);
        return new Vocabulary(keywords, List.of(";"), AxeWords.BUILTINS);
    }
}
