package org.aleng.dialects.cicinlang;

import java.util.List;
import java.util.Set;
import org.aleng.dialects.cicinlang.builtins.BuiltinsFactory;
import org.aleng.dialects.cicinlang.syntax.Lexer;
import org.aleng.shared.library.Library;

/** The words that Cicinlang has before a program declares any. */
public final class CicinlangWords {
    public static final Set<String> KEYWORDS = Lexer.KEYWORDS;

    public static final Library BUILTINS =
            new Library("cicinlang", "Cicinlang's built-in functions.", List.of(BuiltinsFactory.getFactories()));

    private CicinlangWords() {}
}
