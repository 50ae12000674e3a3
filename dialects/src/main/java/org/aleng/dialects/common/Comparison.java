package org.aleng.dialects.common;

/** The four comparisons of size. A node holds one in a final field, so compiled code keeps only its branch. */
public enum Comparison {
    LESS("<"),
    LESS_OR_EQUAL("<="),
    GREATER(">"),
    GREATER_OR_EQUAL(">=");

    private final String spelling;

    Comparison(String spelling) {
        this.spelling = spelling;
    }

    /** Null if there is none of that spelling. */
    public static Comparison spelled(String text) {
        for (Comparison comparison : values()) {
            if (comparison.spelling.equals(text)) {
                return comparison;
            }
        }
        return null;
    }

    public String spelling() {
        return spelling;
    }

    public boolean holds(long left, long right) {
        if (this == LESS || this == GREATER) {
            return this == LESS ? left < right : left > right;
        }
        return this == LESS_OR_EQUAL ? left <= right : left >= right;
    }

    public boolean holds(double left, double right) {
        if (this == LESS || this == GREATER) {
            return this == LESS ? left < right : left > right;
        }
        return this == LESS_OR_EQUAL ? left <= right : left >= right;
    }
}
