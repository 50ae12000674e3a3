package org.aleng.lang.nodes.literals;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aleng.lang.values.AlengClass;
import org.aleng.lang.values.ClassLayout;
import org.aleng.shared.calls.Closure;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.calls.ClosureNode;

/** Runs a class's definition. */
public final class ClassNode extends ExpressionNode {
    @Child
    private ExpressionNode parent;

    @Children
    private final ExpressionNode[] methods;

    private final String name;
    private final List<ClassLayout.Definition> definitions = new ArrayList<>();

    /** By the parent's layout, or null for none. */
    private final Map<ClassLayout, ClassLayout> layouts = new HashMap<>();

    /** The parent may be null. */
    public ClassNode(String name, ExpressionNode parent, List<ClosureNode> methods) {
        this.name = name;
        this.parent = parent;
        this.methods = methods.toArray(new ExpressionNode[0]);
        for (ClosureNode method : methods) {
            definitions.add(new ClassLayout.Definition(method.template(), method.constant()));
        }
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        Object extended = parent == null ? null : parent.execute(frame);
        Closure[] closures = new Closure[methods.length];
        for (int i = 0; i < methods.length; i++) {
            closures[i] = (Closure) methods[i].execute(frame);
        }
        return define(extended, closures);
    }

    @TruffleBoundary
    private synchronized AlengClass define(Object extended, Closure[] closures) {
        if (extended != null && !(extended instanceof AlengClass)) {
            throw parent.fail(ErrorKind.TYPE, "A class can only extend a class, but this is {type}.", extended);
        }
        AlengClass base = (AlengClass) extended;
        ClassLayout inherited = base == null ? null : base.layout();
        if (!layouts.containsKey(inherited)) {
            layouts.put(inherited, ClassLayout.of(language(), name, inherited, definitions));
        }
        return new AlengClass(layouts.get(inherited), base, List.of(closures));
    }
}
