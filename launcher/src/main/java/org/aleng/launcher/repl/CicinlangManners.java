package org.aleng.launcher.repl;

import java.util.List;
import org.aleng.dialects.cicinlang.CicinlangWords;

/** Cicinlang's REPL. */
final class CicinlangManners implements Manners {
    @Override
    public Vocabulary vocabulary() {
        return new Vocabulary(CicinlangWords.KEYWORDS, List.of("#"), CicinlangWords.BUILTINS);
    }
}
