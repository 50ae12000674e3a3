package org.aleng.shared.library;

import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.calls.Callable;
import org.aleng.shared.calls.CallerNode;
import org.aleng.shared.calls.Code;

/** A built-in as a value. Each call site gets a node of its own for it, which specialises to what that site passes. */
public final class BuiltinFunction extends Callable {
    public BuiltinFunction(ScriptLanguage language, BuiltinInfo info) {
        super(new Code(language, info.name(), info.minArguments(), info.maxArguments()) {
            @Override
            public CallerNode createCaller() {
                return new BuiltinCallerNode(language(), info);
            }

            @Override
            public String signature() {
                return info.signature();
            }
        });
    }
}
