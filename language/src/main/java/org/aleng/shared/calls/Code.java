package org.aleng.shared.calls;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.Messages;
import org.aleng.shared.errors.ScriptError;

/**
 * What calling a {@link Callable} does, apart from the values that it carries. Call sites cache on this, so a thousand
 * closures of one function, in any number of contexts, count as one.
 */
public abstract class Code {
    public static final int ANY_NUMBER = Integer.MAX_VALUE;

    private final ScriptLanguage language;
    private final String name;
    private final int fewest;
    private final int most;
    private volatile CallTarget target;

    @CompilationFinal
    private Code bound;

    /** It takes from {@code fewest} to {@code most} arguments. The name is null for a literal. */
    protected Code(ScriptLanguage language, String name, int fewest, int most) {
        this.language = language;
        this.name = name;
        this.fewest = fewest;
        this.most = most;
    }

    /** Makes the node that one call site uses. */
    public abstract CallerNode createCaller();

    /** How to call it, as in {@code Area(width, height)}, or null. */
    public String signature() {
        return null;
    }

    protected CallTarget createTarget() {
        return new CallerRootNode(this).getCallTarget();
    }

    /** For callers that cannot hold a node of their own for each callee. It expects {@link Arguments} that it accepts. */
    public final CallTarget target() {
        return target != null ? target : firstTarget();
    }

    @TruffleBoundary
    private synchronized CallTarget firstTarget() {
        if (target == null) {
            target = createTarget();
        }
        return target;
    }

    /** The code of every {@link BoundMethod} of this. */
    public final Code bound() {
        if (bound == null) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            bound = BoundMethod.codeFor(this);
        }
        return bound;
    }

    public final ScriptLanguage language() {
        return language;
    }

    public final String name() {
        return name;
    }

    public final int fewest() {
        return fewest;
    }

    public final int most() {
        return most;
    }

    public final boolean accepts(int count) {
        return count >= fewest && count <= most;
    }

    public final void checkArity(int count, LocatedNode at) {
        if (!accepts(count)) {
            at.expectFailure();
            throw arityError(count, at);
        }
    }

    /** As in "1 to 3 arguments". */
    public static String describeArity(int fewest, int most) {
        if (most == ANY_NUMBER) {
            return "at least " + Messages.count(fewest, "argument");
        }
        return fewest == most ? Messages.count(most, "argument") : fewest + " to " + most + " arguments";
    }

    @TruffleBoundary
    private ScriptError arityError(int count, LocatedNode at) {
        String wanted = describeArity(fewest, most);
        String subject = name == null ? "The function" : "'" + name + "'";
        return at.fail(ErrorKind.ARITY, "{} takes {}, but got {}.", subject, wanted, count)
                .hint(signature() == null ? null : "It is defined as " + signature() + ".");
    }
}
