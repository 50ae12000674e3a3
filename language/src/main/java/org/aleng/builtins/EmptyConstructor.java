package org.aleng.builtins;

import com.oracle.truffle.api.dsl.Specialization;
import java.util.List;
import org.aleng.nodes.calls.BuiltinNode;
import org.aleng.runtime.Null;
import org.aleng.runtime.functions.Builtin;
import org.aleng.runtime.functions.Library;

/** The {@code Init} of a class that has none. */
@Builtin(signature = "Init()", help = "Does nothing.")
abstract class EmptyConstructor extends BuiltinNode.Nullary {
    static final Library LIBRARY =
            new Library("Class", "What every class has.", List.of(List.of(EmptyConstructorFactory.getInstance())));

    @Specialization
    static Object nothing() {
        return Null.VALUE;
    }
}
