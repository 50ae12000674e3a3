package org.aleng.shared.nodes;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExecutableNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.Source;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.ScriptRootNode;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.modules.SourceUnit;
import org.aleng.shared.storage.Cell;
import org.aleng.shared.storage.FrameVariable;

/** Runs a debugger's expression in a stopped frame. It runs as a program whose inputs are the visible variables. */
public final class InlineEvaluationNode extends ExecutableNode {
    private final ScriptLanguage language;
    private final List<FrameVariable> variables;
    private final CallTarget program;

    public InlineEvaluationNode(ScriptLanguage language, Source source, Node place) {
        super(language);
        this.language = language;
        ScriptRootNode root = (ScriptRootNode) place.getRootNode();
        Map<String, FrameVariable> visible = root.variablesAt(place);
        this.variables = List.copyOf(visible.values());
        this.program =
                language.compile(SourceUnit.inline(language, source, root.namespace(), List.copyOf(visible.keySet())));
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return run(frame.materialize());
    }

    @TruffleBoundary
    private Object run(MaterializedFrame frame) {
        Object[] cells = new Object[variables.size()];
        for (int i = 0; i < cells.length; i++) {
            Object content = variables.get(i).content(frame);
            Cell cell = content instanceof Cell shared ? shared : new Cell();
            if (cell != content) {
                cell.set(content);
            }
            cells[i] = cell;
        }
        try {
            return program.call(this, cells.clone());
        } finally {
            for (int i = 0; i < cells.length; i++) {
                writeBack(variables.get(i), ((Cell) cells[i]).get(), frame);
            }
        }
    }

    private void writeBack(FrameVariable variable, Object value, MaterializedFrame frame) {
        if (variable.inCell() || Objects.equals(value, variable.get(frame))) {
            return;
        } else if (!variable.isWritable()) {
            throw ScriptError.of(
                    language,
                    null,
                    ErrorKind.NAME,
                    "'{}' cannot be assigned here, as this function has only a copy of it.",
                    variable.slot().name());
        }
        variable.set(frame, value);
    }
}
