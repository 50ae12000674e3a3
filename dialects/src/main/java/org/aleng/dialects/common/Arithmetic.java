package org.aleng.dialects.common;

/** The four basic operators. A node holds one in a final field, so compiled code keeps only its branch. */
public enum Arithmetic {
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    DIVIDE("/");

    private final String spelling;

    Arithmetic(String spelling) {
        this.spelling = spelling;
    }

    /** Null if there is none of that spelling. */
    public static Arithmetic spelled(String text) {
        int index = text.length() == 1 ? "+-*/".indexOf(text) : -1;
        return index < 0 ? null : values()[index];
    }

    public String spelling() {
        return spelling;
    }

    /** Wraps around at 64 bits. A division truncates, and its divisor must not be zero. */
    public long apply(long left, long right) {
        if (this == ADD) {
            return left + right;
        } else if (this == SUBTRACT) {
            return left - right;
        }
        return this == MULTIPLY ? left * right : left / right;
    }

    public double apply(double left, double right) {
        if (this == ADD) {
            return left + right;
        } else if (this == SUBTRACT) {
            return left - right;
        }
        return this == MULTIPLY ? left * right : left / right;
    }
}
