package org.aleng.lang.values;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.aleng.shared.calls.BoundMethod;
import org.aleng.shared.calls.Closure;

/** An object of a script's class. Its fields are whatever has been assigned to it. */
public final class Instance extends ShapedObject {
    public final AlengClass type;

    /** The shape is the one that the class's layout starts instances with. */
    public Instance(AlengClass type, Shape shape) {
        super(shape);
        this.type = type;
    }

    @Override
    public List<String> memberNames() {
        Set<String> names = new LinkedHashSet<>(super.memberNames());
        names.addAll(type.layout().methodNames());
        return List.copyOf(names);
    }

    @Override
    public Object member(String name) {
        Object field = super.member(name);
        Closure method = field == null ? type.findMethod(name) : null;
        return method == null ? field : new BoundMethod(method, this);
    }

    @Override
    protected Object type() {
        return type;
    }
}
