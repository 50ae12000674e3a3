package org.aleng.shared.assemble;

import com.oracle.truffle.api.nodes.RootNode;
import java.util.ArrayList;
import java.util.List;
import org.aleng.shared.ScriptRootNode;
import org.aleng.shared.calls.Arguments;
import org.aleng.shared.calls.FunctionTemplate;
import org.aleng.shared.modules.SourceUnit;
import org.aleng.shared.nodes.ConstantNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.JumpTarget;
import org.aleng.shared.nodes.ProgramRootNode;
import org.aleng.shared.nodes.calls.ClosureNode;
import org.aleng.shared.nodes.calls.FunctionRootNode;
import org.aleng.shared.nodes.control.BodyNode;
import org.aleng.shared.nodes.control.ReturnNode;
import org.aleng.shared.nodes.variables.FreshVariableNode;
import org.aleng.shared.nodes.variables.ReadContentNode;
import org.aleng.shared.nodes.variables.TakeInputsNode;
import org.aleng.shared.scope.FunctionScope;
import org.aleng.shared.scope.Variable;
import org.aleng.shared.source.Span;
import org.aleng.shared.storage.FrameVariable;

/**
 * Puts together one function, or a program's top level, out of the shared nodes.
 *
 * <p>A language's lowering walks its own tree in text order and asks this for everything that has to do with variables,
 * blocks, loops, returns and closures. It gets unboxed locals, flat closures, on-stack replacement, debugger scopes and
 * call traces without a node of its own for any of them.
 */
public final class FunctionBuilder {
    private final SourceUnit unit;
    private final FunctionBuilder outer;
    private final List<Variable> captures;
    private final FrameLayout frame;
    private final VariableNodes variables;
    private final JumpTarget end;
    private final List<ExpressionNode> prologue = new ArrayList<>();

    private FunctionBuilder(SourceUnit unit, FunctionBuilder outer, List<Variable> captures) {
        this.unit = unit;
        this.outer = outer;
        this.captures = captures;
        this.frame = new FrameLayout(unit.language().uninstrumented());
        this.end = JumpTarget.functionEnd(frame.pendingJump());
        this.variables =
                outer == null ? new VariableNodes(unit, frame) : new VariableNodes(outer.variables, frame, captures);
    }

    /** The inputs stand for {@link SourceUnit#inputs}, in order, and have been {@linkplain Variable#share shared}. */
    public static FunctionBuilder program(SourceUnit unit, List<Variable> inputs, List<Variable> locals) {
        FunctionBuilder builder = new FunctionBuilder(unit, null, List.of());
        for (Variable input : inputs) {
            builder.variables.find(input);
        }
        if (!unit.inputs().isEmpty()) {
            builder.prologue.add(new TakeInputsNode(unit.inputs().size()));
        }
        builder.createCells(locals);
        return builder;
    }

    /** Starts a function that is written inside this one. Its locals are those of its outermost scope, parameters too. */
    public FunctionBuilder function(FunctionScope scope, List<Variable> locals) {
        FunctionBuilder builder = new FunctionBuilder(unit, this, scope.captures());
        builder.createCells(locals);
        return builder;
    }

    private void createCells(List<Variable> locals) {
        for (Variable local : locals) {
            if (local.needsCell()) {
                prologue.add(new FreshVariableNode(variables.find(local), false));
            }
        }
    }

    public VariableNodes variables() {
        return variables;
    }

    /** Makes a variable the required parameter at a position, counted from 0. */
    public void parameter(Variable variable, int position) {
        addToPrologue(variables.bindArgument(variable, Arguments.FIRST + position));
    }

    /** Makes a variable the receiver of a method. */
    public void receiver(Variable variable) {
        addToPrologue(variables.bindArgument(variable, Arguments.SELF));
    }

    /** Adds a step, unless it is null, that runs before the body and before a debugger stops in it. */
    public void addToPrologue(ExpressionNode step) {
        if (step != null) {
            prologue.add(step);
        }
    }

    /** To be taken before a block's statements are built, and given to {@link #block}. */
    public FrameLayout.Mark mark() {
        return frame.mark();
    }

    /** The block's value is that of its last statement, or null. */
    public ExpressionNode block(FrameLayout.Mark start, List<ExpressionNode> statements) {
        return frame.block(start, statements);
    }

    /** The block that is a whole function's body, in a language where only a return gives a value. */
    public ExpressionNode blockEndingInNull(FrameLayout.Mark start, List<ExpressionNode> statements) {
        List<ExpressionNode> all = new ArrayList<>(statements);
        // A return that stays last need not throw.
        if (all.isEmpty() || !all.get(all.size() - 1).alwaysJumpsTo(end)) {
            all.add(ConstantNode.ofNull());
        }
        return frame.block(start, all);
    }

    /**
     * Starts a loop. Whatever runs once before it and defines a variable must have been built already.
     *
     * @param locals the variables that begin with the loop; each pass gives closures its own copy of them
     */
    public LoopBuilder loop(List<Variable> locals) {
        return new LoopBuilder(frame, variables, locals);
    }

    public ExpressionNode returnWith(ExpressionNode value) {
        return new ReturnNode(end, value);
    }

    /**
     * Ends a function, whose value is its body's, and gives the node that makes a closure of it in the outer function.
     *
     * @param name null for a literal
     * @param parameters as a message should show them
     */
    public ClosureNode finishFunction(
            String name, List<String> parameters, int fewest, int most, Span span, ExpressionNode body) {
        ExpressionNode whole = whole(body, span);
        ScriptRootNode root = new FunctionRootNode(
                unit.language(), frame.descriptor(), name == null ? "anonymous" : name, origin(span), whole);
        List<ExpressionNode> captured = new ArrayList<>();
        for (Variable variable : captures) {
            FrameVariable place = outer.variables.find(variable);
            captured.add(place.inCell() ? new ReadContentNode(place) : outer.variables.read(variable));
        }
        boolean common = unit.language().isShared()
                && unit.namespace() != unit.language().globals()
                && !unit.isInline()
                && outer.outer == null;
        return ExpressionNode.at(
                span, new ClosureNode(new FunctionTemplate(root, name, parameters, fewest, most), captured, common));
    }

    public RootNode finishProgram(ExpressionNode body) {
        Span span = new Span(0, unit.source().getLength());
        ExpressionNode whole = whole(body, span);
        return new ProgramRootNode(unit, frame.descriptor(), origin(span), whole, variables.globals());
    }

    /** This can add a slot to the frame. */
    private ExpressionNode whole(ExpressionNode body, Span span) {
        return new BodyNode(prologue, body, end, span).asRoot(span);
    }

    private ScriptRootNode.Origin origin(Span span) {
        return new ScriptRootNode.Origin(
                unit.source().createSection(span.start(), span.length()), unit.namespace(), variables.named());
    }
}
