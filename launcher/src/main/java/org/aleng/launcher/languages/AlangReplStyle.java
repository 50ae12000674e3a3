package org.aleng.launcher.languages;

import java.util.List;
import org.aleng.dialects.alang.AlangLanguage;

/** Alang's REPL. */
final class AlangReplStyle implements ReplStyle {
    @Override
    public String introduction() {
        return "Any statement or expression may stand on its own here. 'Call Main()' runs a program that you have typed.";
    }

    @Override
    public Vocabulary vocabulary() {
        return new Vocabulary(AlangLanguage.keywords(), List.of("//"), null);
    }
}
