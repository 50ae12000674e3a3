package org.aleng.shared.library;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.aleng.shared.values.Null;

/**
 * Declares a built-in function on its node. This is the one place for its name, arity, types and help: the runtime
 * checks calls against it, and the tools and the reference print it.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Builtin {
    /**
     * As in {@code Pop(list: List, index?: Number)}. A {@code ?} marks a parameter that may be left out, and its node
     * then gets {@link Null}. A {@code $} before the last one collects the remaining arguments in an array. A type may
     * be several, joined by {@code |}. A method starts with its receiver's type, as in {@code String.Trim()}, and its
     * node gets the receiver first.
     */
    String signature();

    /** A sentence or two. */
    String help();

    /**
     * The type of the result, as {@code TypeOf} spells it, or several joined by {@code |}. It is empty if the result
     * may be anything. Only the checker and the language server read it.
     */
    String returns() default "";

    String[] aliases() default {};

    /** Whether the node takes a foreign collection as it is, to change it or to look into it. Others get a copy. */
    boolean takesForeign() default false;

    /** Whether the node takes an exact number as it is. Others get the nearest double for a {@code Number}. */
    boolean takesExact() default false;
}
