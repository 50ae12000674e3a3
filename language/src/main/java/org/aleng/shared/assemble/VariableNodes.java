package org.aleng.shared.assemble;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aleng.shared.calls.Arguments;
import org.aleng.shared.modules.SourceUnit;
import org.aleng.shared.nodes.ConditionNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.variables.DefineConstantNode;
import org.aleng.shared.nodes.variables.FreshVariableNode;
import org.aleng.shared.nodes.variables.IsSetNode;
import org.aleng.shared.nodes.variables.ReadArgumentNode;
import org.aleng.shared.nodes.variables.ReadContentNode;
import org.aleng.shared.nodes.variables.ReadGlobalNodeGen;
import org.aleng.shared.nodes.variables.ReadLocalNodeGen;
import org.aleng.shared.nodes.variables.ReadSharedNodeGen;
import org.aleng.shared.nodes.variables.WriteGlobalNodeGen;
import org.aleng.shared.nodes.variables.WriteLocalNodeGen;
import org.aleng.shared.nodes.variables.WriteNode;
import org.aleng.shared.nodes.variables.WriteSharedNodeGen;
import org.aleng.shared.scope.FunctionScope;
import org.aleng.shared.scope.Variable;
import org.aleng.shared.source.Span;
import org.aleng.shared.storage.FrameVariable;
import org.aleng.shared.storage.GlobalSlot;
import org.aleng.shared.storage.Slot;

/** Decides where each variable of one function lives, and makes the nodes that reach it there. */
public final class VariableNodes {
    private final SourceUnit unit;
    private final FrameLayout frame;
    private final Set<GlobalSlot> globals;
    private final Map<Variable, Slot> slots;
    private final Map<Variable, FrameVariable> places = new LinkedHashMap<>();

    /** How much of the call's array the function reads after its prologue. */
    private int argumentCount;

    VariableNodes(SourceUnit unit, FrameLayout frame) {
        this.unit = unit;
        this.frame = frame;
        this.globals = new LinkedHashSet<>();
        this.slots = new HashMap<>();
    }

    VariableNodes(VariableNodes outer, FrameLayout frame, List<Variable> captures) {
        this.unit = outer.unit;
        this.frame = frame;
        this.globals = outer.globals;
        this.slots = outer.slots;
        this.argumentCount = Arguments.FIRST;
        for (int i = 0; i < captures.size(); i++) {
            place(captures.get(i), FrameVariable.Home.CLOSURE, i);
        }
    }

    /** A variable for the lowering's own use. It must be written before it is read, and ends with the current block. */
    public Variable temporary() {
        Variable variable = new Variable("", new FunctionScope(null), null, null);
        place(variable, FrameVariable.Home.FRAME, frame.allocateShortLived());
        return variable;
    }

    public ExpressionNode read(Variable variable) {
        if (variable.isGlobal()) {
            return ReadGlobalNodeGen.create(global(variable), variable.declaration() != null);
        }
        FrameVariable place = find(variable);
        if (place.inCell()) {
            return ReadSharedNodeGen.create(place);
        }
        return switch (place.home()) {
            case FRAME -> ReadLocalNodeGen.create(place.slot(), place.index());
            case ARGUMENTS -> new ReadArgumentNode(place.index());
            case CLOSURE -> new ReadContentNode(place);
        };
    }

    /** Without a value, the node is one for {@link WriteNode#executeWith}. */
    public WriteNode write(Variable variable, ExpressionNode value) {
        if (variable.isGlobal()) {
            return WriteGlobalNodeGen.create(global(variable), value);
        }
        FrameVariable place = find(variable);
        return place.inCell()
                ? WriteSharedNodeGen.create(place, value)
                : WriteLocalNodeGen.create(place.slot(), place.index(), value);
    }

    /** Gives the cell itself of a variable that has been {@linkplain Variable#share shared}. */
    public ExpressionNode cell(Variable shared) {
        return new ReadContentNode(find(shared));
    }

    /** Writes a global that nothing may then assign. */
    public ExpressionNode defineConstant(Variable global, ExpressionNode value) {
        return new DefineConstantNode(global(global), value);
    }

    public ConditionNode isSet(Variable variable) {
        return variable.isGlobal() ? new IsSetNode(global(variable)) : new IsSetNode(find(variable));
    }

    /** What must run each time that a scope with these local variables is entered, before any of its code. */
    public List<ExpressionNode> enterScope(List<Variable> locals) {
        List<ExpressionNode> steps = new ArrayList<>();
        for (Variable variable : locals) {
            if (variable.needsCell() || !variable.isAlwaysSet()) {
                steps.add(new FreshVariableNode(find(variable), false));
            }
        }
        return steps;
    }

    /** Makes a parameter of an entry in the call's array. Gives the node that must run first, or null if none need. */
    ExpressionNode bindArgument(Variable variable, int index) {
        if (variable.isReassigned() || variable.needsCell()) {
            return write(variable, new ReadArgumentNode(index));
        }
        place(variable, FrameVariable.Home.ARGUMENTS, index);
        argumentCount = Math.max(argumentCount, index + 1);
        return null;
    }

    FrameVariable find(Variable variable) {
        FrameVariable place = places.get(variable);
        if (place == null) {
            boolean shortLived = variable.isAlwaysSet() && !variable.needsCell();
            return place(
                    variable, FrameVariable.Home.FRAME, shortLived ? frame.allocateShortLived() : frame.allocate());
        }
        if (place.home() == FrameVariable.Home.FRAME) {
            frame.use(place.index());
        }
        return place;
    }

    private FrameVariable place(Variable variable, FrameVariable.Home home, int index) {
        if (!slots.containsKey(variable)) {
            Object whenUnset = variable.isAlwaysSet() ? null : unit.language().valueWhenUnset(variable.name());
            slots.put(variable, new Slot(variable.name(), whenUnset));
        }
        Span visibility = variable.declaration() == null ? null : variable.visibility();
        FrameVariable place = new FrameVariable(slots.get(variable), visibility, home, index, variable.needsCell());
        places.put(variable, place);
        if (home == FrameVariable.Home.FRAME) {
            frame.holds(index, place.slot());
        }
        return place;
    }

    private GlobalSlot global(Variable variable) {
        GlobalSlot slot = unit.namespace().slot(variable.name());
        globals.add(slot);
        return slot;
    }

    int argumentCount() {
        return argumentCount;
    }

    GlobalSlot[] globals() {
        return globals.toArray(new GlobalSlot[0]);
    }

    /** Those that a program spells. */
    List<FrameVariable> named() {
        List<FrameVariable> named = new ArrayList<>();
        for (FrameVariable place : places.values()) {
            if (place.visibility() != null) {
                named.add(place);
            }
        }
        return named;
    }
}
