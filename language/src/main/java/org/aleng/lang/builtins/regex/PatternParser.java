package org.aleng.lang.builtins.regex;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;

/** Reads RE2's syntax into a {@link Term}, and refuses a pattern that is too large or too deep to compile. */
final class PatternParser {
    private static final int LARGEST = 50_000;
    private static final int DEEPEST = 1000;
    private static final int MOST_REPEATS = 1000;

    private static final String FLAGS = "imsU";
    private static final int IGNORES_CASE = 1;
    private static final int MANY_LINES = 2;
    private static final int DOT_TAKES_ALL = 4;
    private static final int LAZY = 8;

    private static final CharSet ALL_BUT_LINE_FEED = CharSet.range('\n', '\n').complement();

    /** The numbers of the groups that have names, in their order. */
    final Map<String, Integer> names = new LinkedHashMap<>();

    int groupCount;

    /** Of all that has been read, with its repeats written out. */
    int size;

    private final PatternText text;
    private final SetParser sets;
    private final LocatedNode at;
    private int flags;
    private int depth;

    PatternParser(String pattern, LocatedNode at) {
        this.text = new PatternText(pattern, at);
        this.sets = new SetParser(text);
        this.at = at;
        checkSize(pattern.length());
    }

    Term parse() {
        Term term = choice();
        if (text.skip(")")) {
            throw text.fault("unexpected )", 0);
        }
        return term;
    }

    private Term choice() {
        List<Term> options = new ArrayList<>();
        options.add(sequence());
        while (text.skip("|")) {
            grow(1);
            options.add(sequence());
        }
        return options.size() == 1 ? options.get(0) : new Term.Choice(options);
    }

    private Term sequence() {
        List<Term> items = new ArrayList<>();
        int sizeBeforeLast = size;
        boolean followsItem = false;
        while (text.hasMore() && !text.sees("|") && !text.sees(")")) {
            int start = text.position;
            int[] bounds = bounds();
            if (bounds == null) {
                int count = items.size();
                int sizeBefore = size;
                boolean quoted = text.sees("\\Q");
                item(items);
                followsItem = items.size() > count;
                if (followsItem) {
                    sizeBeforeLast = quoted ? size - 1 : sizeBefore;
                }
            } else if (items.isEmpty()) {
                throw text.fault("missing argument to repetition operator", start);
            } else {
                if (!followsItem) {
                    // With bare flags between them, repeats nest without a bracket that would end it.
                    descend();
                }
                items.add(repeat(items.remove(items.size() - 1), size - sizeBeforeLast, bounds, start));
            }
        }
        return items.size() == 1 ? items.get(0) : new Term.Sequence(items);
    }

    /** The least and the most times of a repeat, or null if none comes next. A brace that starts none is a literal. */
    private int[] bounds() {
        int start = text.position;
        int sign = text.next();
        if (sign == '*' || sign == '+' || sign == '?') {
            return new int[] {sign == '+' ? 1 : 0, sign == '?' ? 1 : Term.UNBOUNDED};
        } else if (sign == '{') {
            int least = count();
            int most = !text.skip(",") ? least : text.sees("}") ? Term.UNBOUNDED : count();
            if (least >= 0 && most >= 0 && text.skip("}")) {
                if (least > most || (most == Term.UNBOUNDED ? least : most) > MOST_REPEATS) {
                    throw text.fault("invalid repeat count", start)
                            .hint("The counts go upwards, to at most " + MOST_REPEATS + ".");
                }
                return new int[] {least, most};
            }
        }
        text.position = start;
        return null;
    }

    private int count() {
        return text.skip("0") ? 0 : text.number(10, Integer.MAX_VALUE);
    }

    private Term repeat(Term body, int bodySize, int[] bounds, int start) {
        boolean greedy = text.skip("?") == has(LAZY);
        if (bounds() != null) {
            throw text.fault("invalid nested repetition operator", start);
        }
        int least = bounds[0];
        int most = bounds[1];
        int copies = Math.max(1, most == Term.UNBOUNDED ? least : most);
        grow(copies == 1 ? 1 : bodySize * (copies - 1));
        return new Term.Repeat(body, least, most, greedy, body.mayBeEmpty());
    }

    /** Bare flags add no item, and quoted text adds one for each character. */
    private void item(List<Term> items) {
        if (text.skip("\\Q")) {
            while (text.hasMore() && !text.skip("\\E")) {
                grow(1);
                items.add(new Term.One(sets.literal(text.next())));
            }
        } else if (text.sees("(")) {
            group(items);
        } else {
            grow(1);
            Anchor anchor = anchor();
            items.add(anchor != null ? new Term.At(anchor) : new Term.One(set()));
        }
    }

    private CharSet set() {
        return !text.skip(".") ? sets.read() : has(DOT_TAKES_ALL) ? CharSet.ANY : ALL_BUT_LINE_FEED;
    }

    private Anchor anchor() {
        if (text.skip("^")) {
            return has(MANY_LINES) ? Anchor.LINE_START : Anchor.TEXT_START;
        } else if (text.skip("$")) {
            return has(MANY_LINES) ? Anchor.LINE_END : Anchor.TEXT_END;
        } else if (text.skip("\\A")) {
            return Anchor.TEXT_START;
        } else if (text.skip("\\z")) {
            return Anchor.TEXT_END;
        }
        return text.skip("\\b") ? Anchor.WORD_EDGE : text.skip("\\B") ? Anchor.NO_WORD_EDGE : null;
    }

    private void group(List<Term> items) {
        int start = text.position;
        int outerFlags = flags;
        int number = 0;
        if (text.skip("(?=") || text.skip("(?!") || text.skip("(?<=") || text.skip("(?<!") || text.skip("(?P=")) {
            throw text.needsBacktracking("invalid or unsupported Perl syntax", start);
        } else if (text.skip("(?<") || text.skip("(?P<")) {
            number = ++groupCount;
            name(start);
        } else if (text.skip("(?")) {
            changeFlags(start);
            if (text.next() == ')') {
                return;
            }
        } else {
            text.next();
            number = ++groupCount;
        }
        grow(1);
        descend();
        Term body = choice();
        if (!text.skip(")")) {
            throw text.fault("missing closing )", 0);
        }
        depth--;
        setFlags(outerFlags);
        items.add(number == 0 ? body : new Term.Group(number, body));
    }

    private void name(int start) {
        String name = text.upTo(">");
        if (name == null || name.isEmpty() || !name.chars().allMatch(Anchor::isWord)) {
            throw text.fault("invalid named capture", start);
        } else if (names.put(name, groupCount) != null) {
            throw text.fault("duplicate capture group name", start);
        }
    }

    /** Stops before the colon or the bracket that ends them. */
    private void changeFlags(int start) {
        int set = flagLetters();
        boolean clears = text.skip("-");
        int cleared = flagLetters();
        if ((clears && cleared == 0) || !(text.sees(":") || text.sees(")"))) {
            text.next();
            throw text.fault("invalid or unsupported Perl syntax", start);
        }
        setFlags((flags | set) & ~cleared);
    }

    private int flagLetters() {
        int letters = 0;
        while (FLAGS.indexOf(text.peek()) >= 0) {
            letters |= 1 << FLAGS.indexOf(text.next());
        }
        return letters;
    }

    private void setFlags(int changed) {
        flags = changed;
        sets.ignoresCase = has(IGNORES_CASE);
    }

    private boolean has(int flag) {
        return (flags & flag) != 0;
    }

    private void descend() {
        if (++depth > DEEPEST) {
            throw at.fail(ErrorKind.LIMIT, "A pattern cannot nest more than {} deep.", DEEPEST);
        }
    }

    private void grow(int more) {
        size += more;
        checkSize(size);
    }

    private void checkSize(int characters) {
        if (characters > LARGEST) {
            throw at.fail(
                    ErrorKind.LIMIT,
                    "A pattern cannot be longer than {} characters, with its repeats written out.",
                    LARGEST);
        }
    }
}
