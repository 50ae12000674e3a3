package org.aleng.shared.library;

import org.aleng.shared.errors.LocatedNode;

/** A type that a built-in's signature can name. Each language defines its own. */
public interface ValueType {
    /** Whether the built-in's node can take the value as it is. Compiled code runs this. */
    boolean matches(Object value);

    /** Whether a value that does not match is a foreign one that passes for this type. */
    default boolean resembles(Object value) {
        return false;
    }

    /** A value that matches, for one that {@link #resembles} this type. */
    default Object convert(Object value, LocatedNode at) {
        return value;
    }

    /** Whether a value that matches is an exact number where most built-ins expect a double. */
    default boolean needsRounding(Object value) {
        return false;
    }

    /** Whether all values of one Java class get the same answers from {@link #matches} and {@link #needsRounding}. */
    default boolean goesByClass() {
        return false;
    }
}
