package org.aleng.shared.calls;

/** A method together with its receiver. Methods are never values without one. */
public final class BoundMethod extends Callable {
    private final Callable method;
    private final Object self;

    public BoundMethod(Callable method, Object self) {
        this(method.code.bound(), method, self);
    }

    /** For a node that has cached what {@link Code#bound} gives for the method. */
    public BoundMethod(Code bound, Callable method, Object self) {
        super(bound);
        this.method = method;
        this.self = self;
    }

    static Code codeFor(Code method) {
        return new Code(method.language(), method.name(), method.fewest(), method.most()) {
            @Override
            public CallerNode createCaller() {
                return new Unbinder();
            }

            @Override
            public String signature() {
                return method.signature();
            }
        };
    }

    private static final class Unbinder extends CallerNode {
        @Child
        private DispatchNode dispatch = DispatchNodeGen.create();

        @Override
        public Object call(Object[] arguments) {
            BoundMethod bound = (BoundMethod) arguments[Arguments.CALLEE];
            arguments[Arguments.CALLEE] = bound.method;
            arguments[Arguments.SELF] = bound.self;
            return dispatch.execute(bound.method, arguments);
        }
    }
}
