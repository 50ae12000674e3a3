package org.aleng.shared;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.SourceSection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.source.Span;
import org.aleng.shared.storage.FrameVariable;
import org.aleng.shared.storage.Namespace;

/** The top of any tree of nodes here. */
public abstract class ScriptRootNode extends RootNode {
    private final ScriptLanguage language;
    private final String name;
    private final Origin origin;

    /** The place of a function or a program in its source, and what tools may see of its variables. */
    public record Origin(SourceSection section, Namespace namespace, List<FrameVariable> variables) {}

    /** The origin is null for code that no script spells. */
    protected ScriptRootNode(ScriptLanguage language, FrameDescriptor frame, String name, Origin origin) {
        super(language, frame);
        this.language = language;
        this.name = name;
        this.origin = origin;
    }

    public final ScriptLanguage language() {
        return language;
    }

    /** The top level that this code belongs to. */
    public final Namespace namespace() {
        return origin == null ? language.globals() : origin.namespace();
    }

    public final List<FrameVariable> variables() {
        return origin == null ? List.of() : origin.variables();
    }

    /** The variables that the names at a node mean. */
    @TruffleBoundary
    public final Map<String, FrameVariable> variablesAt(Node place) {
        Map<String, FrameVariable> visible = new LinkedHashMap<>();
        for (FrameVariable variable : variables()) {
            FrameVariable outer = visible.get(variable.slot().name());
            Span span = variable.visibility();
            boolean shadows =
                    outer == null || span.start() >= outer.visibility().start();
            if (shadows && span.touches(place.getEncapsulatingSourceSection().getCharIndex())) {
                visible.put(variable.slot().name(), variable);
            }
        }
        return visible;
    }

    /** The error for calls that have filled the JVM's stack, or that {@link org.aleng.shared.errors.CallDepth} refuses. */
    protected final ScriptError overflowed() {
        CompilerDirectives.transferToInterpreter();
        return ScriptError.recursion(language, null);
    }

    @Override
    public final String getName() {
        return name;
    }

    @Override
    public final SourceSection getSourceSection() {
        return origin == null ? null : origin.section();
    }

    @Override
    public final boolean isInternal() {
        return origin == null || super.isInternal();
    }

    @Override
    public final String toString() {
        return name;
    }
}
