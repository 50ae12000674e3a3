package org.aleng.tools.analysis;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Tree;

/** Looks up what classes and their instances hold. */
public final class Classes {
    private final Values values;

    Classes(Values values) {
        this.values = values;
    }

    /** A class and its ancestors, nearest first, as far as they are known. */
    public List<Value.UserClass> lineage(Value.UserClass type) {
        IdentityHashMap<Tree, Value.UserClass> seen = new IdentityHashMap<>();
        List<Value.UserClass> lineage = new ArrayList<>();
        Value next = type;
        while (next instanceof Value.UserClass known && seen.put(known.definition(), known) == null) {
            lineage.add(known);
            next = values.of(known.file(), known.definition().parent());
        }
        return lineage;
    }

    /** A class's methods, the inherited ones after its own. */
    List<Definition> methods(Value.UserClass type) {
        List<Definition> methods = new ArrayList<>();
        for (Value.UserClass owner : lineage(type)) {
            owner.definition().methods().forEach(method -> methods.add(new Definition(owner.file(), method.name())));
        }
        return methods;
    }

    /** An instance's methods, and then each place where one of them assigns a field. */
    public List<Definition> members(Value.UserClass type) {
        List<Definition> members = methods(type);
        for (Value.UserClass owner : lineage(type)) {
            for (Tree tree : Walk.all(owner.definition())) {
                if (tree instanceof Expression.Member field
                        && owner.file().isAssigned(field)
                        && field.receiver() instanceof Expression.Self) {
                    members.add(new Definition(owner.file(), field.name()));
                }
            }
        }
        return members;
    }

    /** Null if the class has no such method, or inherits it from one that is not known. */
    Value method(Value.UserClass type, String name) {
        return methods(type).stream()
                .filter(method -> method.name().text().equals(name))
                .findFirst()
                .map(values::of)
                .orElse(null);
    }

    /** Whether a class has no ancestors but those that are known. */
    public boolean isWhollyKnown(Value.UserClass type) {
        List<Value.UserClass> lineage = lineage(type);
        return lineage.get(lineage.size() - 1).definition().parent() == null;
    }

    /** How a class is called, or null if that depends on an ancestor that is not known. */
    Signature constructor(Value.UserClass type) {
        String name = type.definition().name().text();
        if (method(type, "Init") instanceof Value.UserFunction init) {
            return Signature.of(name, init, values);
        }
        return isWhollyKnown(type) ? new Signature(name, List.of(), 0, 0) : null;
    }
}
