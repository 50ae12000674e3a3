package org.aleng.shared.errors;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.TypeSystemReference;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import org.aleng.shared.ScriptContext;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.ScriptRootNode;
import org.aleng.shared.source.Span;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Types;

/** A node that can report an error. Without a span of its own, it reports at the nearest node around it that has one. */
@TypeSystemReference(Types.class)
@ImportStatic(Numbers.class)
public abstract class LocatedNode extends Node {
    private int start = -1;
    private int length;
    private ScriptLanguage knownLanguage;

    @CompilationFinal
    private boolean failedBefore;

    public final void locate(Span span) {
        start = span.start();
        length = span.length();
    }

    /** Null if it has none. */
    public final Span span() {
        return start < 0 ? null : new Span(start, start + length);
    }

    @Override
    @TruffleBoundary
    public final SourceSection getSourceSection() {
        SourceSection whole =
                start < 0 || getRootNode() == null ? null : getRootNode().getSourceSection();
        return whole == null ? null : whole.getSource().createSection(start, length);
    }

    public final ScriptLanguage language() {
        // The compiler folds the walk to the root away; the interpreter would repeat it.
        if (CompilerDirectives.inCompiledCode()) {
            return ((ScriptRootNode) getRootNode()).language();
        }
        if (knownLanguage == null) {
            knownLanguage = ((ScriptRootNode) getRootNode()).language();
        }
        return knownLanguage;
    }

    public final ScriptContext context() {
        return language().context(this);
    }

    public final Limits limits() {
        return language().limits();
    }

    /** Makes an error at this node, from a template for {@link Messages}. */
    public final ScriptError fail(ErrorKind kind, String template, Object... arguments) {
        expectFailure();
        return ScriptError.of(language(), this, kind, template, arguments);
    }

    /**
     * Starts a path that ends in an error. Compiled code leaves such paths out until one is taken, and then keeps them,
     * so a script that catches errors in a loop does not deoptimise on each.
     */
    public final void expectFailure() {
        if (!failedBefore) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            failedBefore = true;
        }
    }
}
