package org.aleng.lang.builtins.files;

import com.oracle.truffle.api.TruffleSafepoint;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.values.Strings;

/**
 * Matches a glob without backtracking, which the JDK's matcher cannot. It reads the glob once, and keeps the set of
 * places in the text that the glob so far can reach.
 */
final class Glob {
    private static final int DEEPEST_BRACES = 100;

    private final int[] text;
    private final int[] glob;
    private final String spelled;
    private final LocatedNode at;
    private int position;

    private Glob(String text, String glob, LocatedNode at) {
        this.text = text.codePoints().toArray();
        this.glob = glob.codePoints().toArray();
        this.spelled = glob;
        this.at = at;
    }

    static boolean matches(String text, String pattern, LocatedNode at) {
        Glob glob = new Glob(text, pattern, at);
        BitSet start = new BitSet();
        start.set(0);
        return glob.sequence(start, 0).get(glob.text.length);
    }

    private BitSet sequence(BitSet start, int depth) {
        BitSet reached = start;
        while (position < glob.length && !(depth > 0 && (glob[position] == ',' || glob[position] == '}'))) {
            TruffleSafepoint.poll(at);
            if (take('*')) {
                reached = stars(reached);
            } else if (take('{')) {
                reached = choice(reached, depth + 1);
            } else {
                reached = step(reached, single());
            }
        }
        return reached;
    }

    private BitSet stars(BitSet from) {
        boolean startsName = position == 1 || glob[position - 2] == '/';
        boolean crosses = take('*');
        boolean wholeFolders = crosses && startsName && take('/');
        BitSet reached = (BitSet) from.clone();
        boolean running = false;
        for (int i = 0; i < text.length; i++) {
            running = (running || from.get(i)) && (crosses || text[i] != '/');
            if (running && (!wholeFolders || text[i] == '/')) {
                reached.set(i + 1);
            }
        }
        return reached;
    }

    private BitSet choice(BitSet from, int depth) {
        if (depth > DEEPEST_BRACES) {
            throw fault("braces that nest too deeply");
        }
        BitSet reached = new BitSet();
        do {
            reached.or(sequence(from, depth));
        } while (take(','));
        if (!take('}')) {
            throw fault("a '{' that is not closed");
        }
        return reached;
    }

    private IntPredicate single() {
        if (take('?')) {
            return code -> code != '/';
        } else if (take('[')) {
            return set();
        }
        int plain = plain();
        return code -> code == plain;
    }

    private IntPredicate set() {
        boolean negated = take('!') || take('^');
        BitSet members = new BitSet();
        do {
            if (position == glob.length) {
                throw fault("a '[' that is not closed");
            }
            int first = plain();
            int last = position + 1 < glob.length && glob[position + 1] != ']' && take('-') ? plain() : first;
            if (last < first) {
                throw fault("a range that runs backwards");
            }
            members.set(first, last + 1);
        } while (!take(']'));
        return code -> code != '/' && members.get(code) != negated;
    }

    private int plain() {
        if (take('\\') && position == glob.length) {
            throw fault("a '\\' at its end");
        }
        return glob[position++];
    }

    private BitSet step(BitSet from, IntPredicate fits) {
        BitSet reached = new BitSet();
        for (int i = from.nextSetBit(0); i >= 0 && i < text.length; i = from.nextSetBit(i + 1)) {
            reached.set(i + 1, fits.test(text[i]));
        }
        return reached;
    }

    private boolean take(char code) {
        boolean found = position < glob.length && glob[position] == code;
        position += found ? 1 : 0;
        return found;
    }

    private ScriptError fault(String what) {
        return at.fail(ErrorKind.VALUE, "The glob {value} has {}.", Strings.of(spelled), what);
    }
}
