package org.aleng.launcher.languages;

import java.util.List;
import org.aleng.dialects.cicinlang.CicinlangWords;

/** Cicinlang's REPL. */
final class CicinlangReplStyle implements ReplStyle {
    @Override
    public Vocabulary vocabulary() {
        return new Vocabulary(CicinlangWords.KEYWORDS, List.of("#"), CicinlangWords.BUILTINS);
    }

    @Override
    public List<String> sequels() {
        return List.of("else", "elif");
    }

    @Override
    public String stringPattern() {
        return "\"[^\"]*+\"?|'[^']*+'?";
    }
}
