package org.aleng.shared.calls;

/** The layout of the array that every call passes. */
public final class Arguments {
    /** The function itself, through which a closure finds what it captured. */
    public static final int CALLEE = 0;

    /** The receiver of a method. Other functions ignore it. */
    public static final int SELF = 1;

    public static final int FIRST = 2;

    private Arguments() {}

    public static int count(Object[] call) {
        return call.length - FIRST;
    }

    public static Object[] pack(Object callee, Object self, Object... arguments) {
        Object[] call = new Object[FIRST + arguments.length];
        call[CALLEE] = callee;
        call[SELF] = self;
        System.arraycopy(arguments, 0, call, FIRST, arguments.length);
        return call;
    }
}
