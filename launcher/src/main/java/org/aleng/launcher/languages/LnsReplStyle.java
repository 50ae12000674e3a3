package org.aleng.launcher.languages;

import java.util.List;
import org.aleng.dialects.lns.LnsLanguage;

/** The interactive mode of lns. */
final class LnsReplStyle implements ReplStyle {
    @Override
    public Vocabulary vocabulary() {
        return new Vocabulary(LnsLanguage.keywords(), List.of("//", "#"), LnsLanguage.builtins());
    }

    @Override
    public List<String> importWords() {
        return List.of("use");
    }
}
