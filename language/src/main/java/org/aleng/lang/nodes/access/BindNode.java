package org.aleng.lang.nodes.access;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import org.aleng.shared.calls.BoundMethod;
import org.aleng.shared.calls.Callable;
import org.aleng.shared.calls.Code;
import org.aleng.shared.nodes.ExpressionNode;

/** Joins a method to its receiver. Where a call follows at once, the compiler removes the pair again. */
@NodeChild(value = "method", type = ExpressionNode.class)
@NodeChild(value = "self", type = ExpressionNode.class)
public abstract class BindNode extends ExpressionNode {
    @Specialization(guards = "method.code == code", limit = "3")
    static Object known(
            Callable method,
            Object self,
            @SuppressWarnings("unused") @Cached("method.code") Code code,
            @Cached("method.code.bound()") Code bound) {
        return new BoundMethod(bound, method, self);
    }

    @Specialization(replaces = "known")
    static Object unknown(Callable method, Object self) {
        return new BoundMethod(method, self);
    }
}
