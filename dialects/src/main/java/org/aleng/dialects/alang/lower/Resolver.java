package org.aleng.dialects.alang.lower;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aleng.dialects.alang.syntax.Expression;
import org.aleng.dialects.alang.syntax.Form;
import org.aleng.dialects.alang.syntax.Statement;
import org.aleng.shared.modules.SourceUnit;
import org.aleng.shared.scope.FunctionScope;
import org.aleng.shared.source.Diagnostics;
import org.aleng.shared.source.Span;

/** Works out which names of each routine are its {@link Locals}, and checks the program's routines as a whole. */
public final class Resolver implements Statement.Visitor<Void>, Expression.Visitor<Void> {
    private final Form form;
    private final Diagnostics diagnostics;
    private final Map<String, Statement.Routine> routines = new LinkedHashMap<>();
    private final IdentityHashMap<Statement.Routine, Locals> locals = new IdentityHashMap<>();
    private final Locals topLevel;

    /** The globals that have a value before any routine can run. */
    private final Set<String> sureGlobals = new HashSet<>();

    /** Those that may have one: from further down the top level, from an earlier evaluation or from the host. */
    private final Set<String> possibleGlobals;

    private Locals current;

    /** Where the block being walked ends. */
    private int blockEnd;

    /** Whether the top level has run straight so far, without a call or a branch. */
    private boolean straight = true;

    public Resolver(SourceUnit unit, Form form, List<Statement> program, Diagnostics diagnostics) {
        this.form = form;
        this.diagnostics = diagnostics;
        this.possibleGlobals = new HashSet<>(unit.namespace().memberNames());
        Span whole = new Span(0, unit.source().getLength());
        this.topLevel = new Locals(new FunctionScope(null), whole);
        for (String input : unit.inputs()) {
            topLevel.declare(input, whole).share();
        }
        collectRoutines(program);
        current = topLevel;
        block(new Statement.Block(whole, program));
        for (Statement.Routine routine : routines.values()) {
            routine(routine);
        }
        checkMain();
    }

    Locals topLevel() {
        return topLevel;
    }

    Locals localsOf(Statement.Routine routine) {
        return locals.get(routine);
    }

    /** The routine that this source defines under a name, or null. */
    Statement.Routine routineNamed(String name) {
        return routines.get(name);
    }

    private void collectRoutines(List<Statement> program) {
        for (Statement statement : program) {
            if (statement instanceof Statement.Routine routine
                    && !routine.name().text().isEmpty()
                    && routines.putIfAbsent(routine.name().text(), routine) != null) {
                String message = "There is already a routine '" + routine.name().text() + "'.";
                diagnostics.add(routine.name().span(), message, "Give each one its own name.");
            }
        }
    }

    private void checkMain() {
        Statement.Routine main = routines.get("Main");
        if (main == null && form == Form.PROGRAM && diagnostics.count() == 0) {
            Span where = new Span(0, 0);
            for (Statement.Routine routine : routines.values()) {
                where = routine.name().text().equalsIgnoreCase("Main")
                        ? routine.name().span()
                        : where;
            }
            diagnostics.add(where, "The program has no routine 'Main'.", "It starts at 'Routine Main()'.");
        } else if (main != null && !main.parameters().isEmpty()) {
            diagnostics.add(
                    main.parameters().get(0).span(), "'Main' takes no parameters.", "Read values with 'Input'.");
        }
    }

    private void routine(Statement.Routine routine) {
        current = new Locals(new FunctionScope(topLevel.function), routine.span());
        locals.put(routine, current);
        for (Expression.Name parameter : routine.parameters()) {
            if (current.find(parameter.text()) != null) {
                String message = "'" + parameter.text() + "' is declared twice.";
                diagnostics.add(parameter.span(), message, "Give each parameter its own name.");
            }
            current.declareParameter(parameter);
        }
        block(routine.body());
    }

    private void block(Statement.Block block) {
        for (Statement statement : block.statements()) {
            blockEnd = block.span().end();
            statement.accept(this);
        }
    }

    @Override
    public Void visit(Statement.Routine routine) {
        // Its body is walked after the top level, whose globals it may use.
        return null;
    }

    @Override
    public Void visit(Statement.Assign assign) {
        for (Statement.Assignment assignment : assign.assignments()) {
            expression(assignment.value());
            write(assignment.target(), new Span(assignment.span().end(), blockEnd));
        }
        return null;
    }

    @Override
    public Void visit(Statement.Dimension dimension) {
        for (Expression.Index array : dimension.arrays()) {
            expression(array.index());
            write(array.array(), new Span(array.span().end(), blockEnd));
            // It looks for an array to resize.
            expression(array.array());
        }
        return null;
    }

    @Override
    public Void visit(Statement.Input input) {
        for (Statement.Question question : input.questions()) {
            write(question.target(), new Span(question.span().end(), blockEnd));
        }
        return null;
    }

    @Override
    public Void visit(Statement.Print print) {
        print.values().forEach(this::expression);
        return null;
    }

    @Override
    public Void visit(Statement.If choice) {
        choice.branches().forEach(branch -> guarded(branch.condition(), branch.body()));
        if (choice.otherwise() != null) {
            block(choice.otherwise());
        }
        return null;
    }

    @Override
    public Void visit(Statement.While loop) {
        guarded(loop.condition(), loop.body());
        return null;
    }

    @Override
    public Void visit(Statement.Break jump) {
        return null;
    }

    @Override
    public Void visit(Statement.End end) {
        return null;
    }

    @Override
    public Void visit(Statement.Return exit) {
        expression(exit.value());
        return null;
    }

    @Override
    public Void visit(Statement.Evaluate evaluate) {
        expression(evaluate.expression());
        return null;
    }

    private void guarded(Expression condition, Statement.Block body) {
        straight = false;
        expression(condition);
        block(body);
    }

    private void write(Expression target, Span reach) {
        if (!(target instanceof Expression.Name name)) {
            expression(target);
        } else if (current != topLevel) {
            if (current.find(name.text()) != null || !sureGlobals.contains(name.text())) {
                // In a REPL, any name may become a global later.
                boolean possible = form == Form.INPUT || possibleGlobals.contains(name.text());
                current.write(name, reach, possible && !routines.containsKey(name.text()));
            }
        } else if (routines.containsKey(name.text())) {
            diagnostics.add(name.span(), "'" + name.text() + "' is the name of a routine.", "Use another name.");
        } else {
            (straight ? sureGlobals : possibleGlobals).add(name.text());
        }
    }

    /** The expression may be null. */
    private void expression(Expression expression) {
        if (expression != null) {
            expression.accept(this);
        }
    }

    @Override
    public Void visit(Expression.Literal literal) {
        return null;
    }

    @Override
    public Void visit(Expression.Name name) {
        current.read(name);
        return null;
    }

    @Override
    public Void visit(Expression.Negation negation) {
        expression(negation.operand());
        return null;
    }

    @Override
    public Void visit(Expression.Chain chain) {
        expression(chain.first());
        for (Expression.Link link : chain.links()) {
            expression(link.operand());
        }
        return null;
    }

    @Override
    public Void visit(Expression.Index index) {
        expression(index.array());
        expression(index.index());
        return null;
    }

    @Override
    public Void visit(Expression.Call call) {
        straight = false;
        if (!callsRoutine(call, current)) {
            expression(call.callee());
        }
        for (Expression argument : call.arguments()) {
            expression(argument);
        }
        return null;
    }

    /** Whether a call names a routine of this source. Only a parameter hides one: {@code Sum} may have a local {@code Sum}. */
    boolean callsRoutine(Expression.Call call, Locals caller) {
        return call.callee() instanceof Expression.Name name
                && routines.containsKey(name.text())
                && !caller.isParameter(name.text());
    }
}
