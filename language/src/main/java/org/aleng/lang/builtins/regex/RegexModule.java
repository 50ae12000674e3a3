package org.aleng.lang.builtins.regex;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.List;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.Printer;
import org.aleng.shared.calls.DispatchNode;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.library.Library;
import org.aleng.shared.text.TextBuilder;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Strings;

/** {@code std/regex}. */
public final class RegexModule {
    public static final Library LIBRARY = new Library(
            "std/regex",
            "Patterns in [RE2's syntax](https://github.com/google/re2/wiki/Syntax), with each backslash doubled in a string:"
                    + " `\"(?i)(?<unit>\\\\d+)px\"`. A search takes time linear in the text, so there is no look-around and no"
                    + " back-reference. A bad pattern is a `ValueError`, and one of over 50,000 characters with its repeats"
                    + " written out, or over 1,000 nested groups, a `LimitError`. `\\d`, `\\s`, `\\w` and `\\b` know only ASCII; `\\p{L}`, `\\p{Greek}`"
                    + " and `(?i)` follow the JDK's version of Unicode.",
            List.of(RegexModuleFactory.getFactories()));

    private RegexModule() {}

    @Builtin(
            signature = "Test(pattern: String, text: String)",
            returns = "Boolean",
            help = "Tells whether the pattern matches anywhere in the text. `^` and `$` tie it to the ends.")
    abstract static class Test extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        boolean test(TruffleString pattern, TruffleString text) {
            return new Search(pattern, text, this).next();
        }
    }

    @Builtin(
            signature = "Find(pattern: String, text: String)",
            returns = "String|Null",
            help = "Gives the text of the first match, or null.")
    abstract static class Find extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        Object find(TruffleString pattern, TruffleString text) {
            Search search = new Search(pattern, text, this);
            return search.next() ? search.group(0) : Null.VALUE;
        }
    }

    @Builtin(
            signature = "FindAll(pattern: String, text: String)",
            returns = "List",
            help = "Gives a list of the text of every match.")
    abstract static class FindAll extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        AlengList find(TruffleString pattern, TruffleString text) {
            AlengList found = new AlengList();
            for (Search search = new Search(pattern, text, this); search.next(); ) {
                found.add(search.group(0), this);
            }
            return found;
        }
    }

    @Builtin(
            signature = "Match(pattern: String, text: String)",
            returns = "Map|Null",
            help =
                    "Gives the first match as a map, or null. Key 0 has the whole match, and each group stands under its number"
                            + " and its name. A group that took no part is null.")
    abstract static class Match extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        Object match(TruffleString pattern, TruffleString text) {
            Search search = new Search(pattern, text, this);
            return search.next() ? search.groups() : Null.VALUE;
        }
    }

    @Builtin(
            signature = "MatchAll(pattern: String, text: String)",
            returns = "List",
            help = "Gives a list of every match, each a map as from `Match`.")
    abstract static class MatchAll extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        AlengList match(TruffleString pattern, TruffleString text) {
            AlengList found = new AlengList();
            for (Search search = new Search(pattern, text, this); search.next(); ) {
                found.add(search.groups(), this);
            }
            return found;
        }
    }

    @Builtin(
            signature = "Replace(pattern: String, text: String, replacement: String|Function)",
            returns = "String",
            help =
                    "Gives the text with every match replaced. In a string, `$0` to `$9`, `${12}` and `${name}` stand for groups,"
                            + " and `$$` for a dollar sign. A function gets a map as from `Match`, and its result goes in as it is.")
    abstract static class Replace extends BuiltinNode.Ternary {
        @Specialization
        @TruffleBoundary
        TruffleString replace(
                TruffleString pattern, TruffleString text, Object replacement, @Cached DispatchNode dispatch) {
            Search search = new Search(pattern, text, this);
            Substitution template = replacement instanceof TruffleString written
                    ? new Substitution(Strings.toJava(written), search.pattern, this)
                    : null;
            TextBuilder out = new TextBuilder(this, search.text.length());
            int done = 0;
            while (search.next()) {
                out.append(search.text, done, search.start());
                done = search.end();
                if (template != null) {
                    template.fill(search, out);
                } else {
                    out.append(Printer.print(dispatch.call(replacement, search.groups()), this));
                }
            }
            out.append(search.text, done, search.text.length());
            return out.toText();
        }
    }

    @Builtin(
            signature = "Split(pattern: String, text: String)",
            returns = "List",
            help =
                    "Gives a list of the pieces between the matches, empty ones too. A match of no length makes no empty piece.")
    abstract static class Split extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        AlengList split(TruffleString pattern, TruffleString text) {
            Search search = new Search(pattern, text, this);
            AlengList pieces = new AlengList();
            int done = 0;
            while (search.next()) {
                if (search.end() > done && search.start() < search.text.length()) {
                    pieces.add(search.text.slice(done, search.start()), this);
                    done = search.end();
                }
            }
            pieces.add(search.text.slice(done, search.text.length()), this);
            return pieces;
        }
    }
}
