package org.aleng.shared.errors;

/** What went wrong, as a script reads it from an error's {@code kind}. */
public enum ErrorKind {
    THROWN("Error"),
    SYNTAX("SyntaxError"),
    NAME("NameError"),
    TYPE("TypeError"),
    ARITY("ArityError"),
    INDEX("IndexError"),
    KEY("KeyError"),
    MATH("MathError"),
    VALUE("ValueError"),
    IMPORT("ImportError"),
    IO("IOError"),
    ASSERTION("AssertionError"),
    RECURSION("RecursionError"),
    LIMIT("LimitError"),
    /** The only kind that a script cannot catch. */
    MEMORY("MemoryError"),
    HOST("HostError");

    private final String label;

    ErrorKind(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The kind with this label, or null. */
    public static ErrorKind labelled(String label) {
        for (ErrorKind kind : values()) {
            if (kind.label.equals(label)) {
                return kind;
            }
        }
        return null;
    }
}
