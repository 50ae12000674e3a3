package org.aleng.shared.scope;

import org.aleng.shared.source.Span;

/**
 * A variable, with the facts about its uses that decide where it lives.
 *
 * <p>A resolver reports each use through {@link #define}, {@link #assign} and {@link #read}. Most variables then live
 * unboxed in a frame slot. A closure copies the value of one that never changes, and only a captured variable that may
 * change costs a heap cell. Reporting a write through {@code assign} is always safe; {@code define} is the promise
 * that makes code faster.
 */
public final class Variable {
    private final String name;
    private final FunctionScope owner;
    private final Span declaration;
    private final Span visibility;

    private Span definedIn;
    private int writes;
    private int firstUse = Integer.MAX_VALUE;
    private int lastUse = -1;
    private boolean read;
    private boolean captured;

    /**
     * Makes a local variable.
     *
     * @param declaration the name where it is declared, or null for one that no program spells
     * @param visibility the text in which a debugger shows it
     */
    public Variable(String name, FunctionScope owner, Span declaration, Span visibility) {
        this.name = name;
        this.owner = owner;
        this.declaration = declaration;
        this.visibility = visibility;
    }

    /** A top-level variable, found by name when the code runs. The declaration is null if this file has none. */
    public static Variable global(String name, Span declaration) {
        return new Variable(name, null, declaration, null);
    }

    /** Notes a write that has surely run, and only once since its scope or loop pass began, for code in {@code reach}. */
    public void define(Span reach) {
        writes++;
        if (definedIn == null) {
            definedIn = reach;
        }
    }

    /** Notes any other write. */
    public void assign(FunctionScope from) {
        writes++;
        useFrom(from);
    }

    public void read(FunctionScope from, int offset) {
        read = true;
        firstUse = Math.min(firstUse, offset);
        lastUse = Math.max(lastUse, offset);
        useFrom(from);
    }

    /** Makes the variable live in a cell, because code outside the tree shares it. */
    public void share() {
        writes += 2;
        captured = true;
    }

    private void useFrom(FunctionScope function) {
        if (owner != null && function != owner) {
            captured = true;
            function.capture(this);
        }
    }

    public String name() {
        return name;
    }

    /** Null for a global. */
    public FunctionScope owner() {
        return owner;
    }

    public Span declaration() {
        return declaration;
    }

    public Span visibility() {
        return visibility;
    }

    public boolean isGlobal() {
        return owner == null;
    }

    public boolean isRead() {
        return read;
    }

    /** Whether every read comes after a write of the same call or loop pass. */
    public boolean isAlwaysSet() {
        return !read || (definedIn != null && definedIn.start() <= firstUse && lastUse < definedIn.end());
    }

    public boolean isReassigned() {
        return writes > 1 || definedIn == null;
    }

    public boolean needsCell() {
        return captured && (isReassigned() || !isAlwaysSet());
    }

    @Override
    public String toString() {
        return name;
    }
}
