package org.aleng.launcher.repl;

import java.util.List;
import org.aleng.dialects.lns.LnsLanguage;

/** The interactive mode of lns. */
final class LnsManners implements Manners {
    @Override
    public Vocabulary vocabulary() {
        return new Vocabulary(LnsLanguage.keywords(), List.of("//", "#"), LnsLanguage.builtins());
    }
}
