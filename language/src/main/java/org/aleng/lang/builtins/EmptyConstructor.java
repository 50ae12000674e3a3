package org.aleng.lang.builtins;

import com.oracle.truffle.api.dsl.Specialization;
import java.util.List;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.library.Library;
import org.aleng.shared.values.Null;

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
