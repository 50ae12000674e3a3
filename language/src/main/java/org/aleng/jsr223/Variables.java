package org.aleng.jsr223;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.script.Bindings;
import org.aleng.shared.interop.ScriptObject;
import org.aleng.shared.storage.Namespace;
import org.graalvm.polyglot.Value;

/**
 * Keeps a context's globals in step with a host's bindings. A host may pass any map as bindings, and Aleng's globals
 * cannot live in one, so what has changed is copied in before each use and out after it. The context must be entered.
 */
final class Variables {
    private static final Object ABSENT = new Object();

    /** A variable as both sides last had it, each in its own form, which the other could not give back unchanged. */
    private record Agreed(Object binding, Object global, boolean written) {}

    private final Map<String, Agreed> agreed = new HashMap<>();
    private final Value globals;
    private final Namespace namespace;

    Variables(Value globals, Namespace namespace) {
        this.globals = globals;
        this.namespace = namespace;
    }

    /** The shared bindings, of the global scope, may be null. */
    void copyIn(Bindings own, Bindings shared) {
        Map<String, Object> visible = shared == null ? new HashMap<>() : new HashMap<>(shared);
        visible.putAll(own);
        for (String name : List.copyOf(agreed.keySet())) {
            if (!visible.containsKey(name) && agreed.get(name).binding != ABSENT) {
                agreed.remove(name);
                if (namespace.canSet(name)) {
                    namespace.setMember(name, null);
                }
            }
        }
        visible.forEach((name, binding) -> {
            if (!agreed.containsKey(name) || agreed.get(name).binding != binding) {
                // A script's constant keeps its value, and the bindings get that back.
                agreed.remove(name);
                if (namespace.canSet(name)) {
                    globals.putMember(name, binding);
                    agreed.put(name, new Agreed(binding, namespace.member(name), false));
                }
            }
        });
    }

    void copyOut(Bindings own) {
        // Only the memory limit unsets a variable, and it unsets all.
        if (agreed.keySet().stream().anyMatch(name -> namespace.member(name) == null)) {
            withdraw(own);
        }
        for (String name : namespace.memberNames()) {
            Object global = namespace.member(name);
            if (!agreed.containsKey(name) || !isSame(agreed.get(name).global, global)) {
                Object binding = globals.getMember(name).as(Object.class);
                try {
                    own.put(name, binding);
                } catch (UnsupportedOperationException readOnly) {
                    // The variable lives on in the context, unless a binding of its name takes its place again.
                    binding = ABSENT;
                }
                agreed.put(name, new Agreed(binding, global, true));
            }
        }
    }

    /** Takes out the functions, lists and other objects of a top level that a limit has ended, as they no longer work. */
    void withdraw(Bindings own) {
        agreed.forEach((name, both) -> {
            if (both.written && both.global instanceof ScriptObject && own.get(name) == both.binding) {
                own.remove(name);
            }
        });
        agreed.clear();
    }

    /** A global holds its number or boolean unboxed, and may widen it. */
    private static boolean isSame(Object before, Object now) {
        if (before instanceof Integer whole && now instanceof Double number) {
            return whole == number.doubleValue();
        }
        return before == now || ((now instanceof Number || now instanceof Boolean) && now.equals(before));
    }
}
