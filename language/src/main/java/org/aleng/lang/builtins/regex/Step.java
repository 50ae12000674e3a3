package org.aleng.lang.builtins.regex;

/** One instruction of a {@link Program}. Its kind says which of its fields count. It is fixed once the program is made. */
final class Step {
    /** Takes one character of the set. */
    static final int ONE = 0;

    /** Takes from the least to the most characters of the set. */
    static final int RUN = 1;

    /** Goes on with the next step, and should that fail, with the other. */
    static final int FORK = 2;

    /** Notes the position as the start or the end of a group. */
    static final int MARK = 3;

    static final int ANCHOR = 4;
    static final int MATCH = 5;

    // An enum would cost the matcher's switch two more loads for each step.
    final int kind;

    /** Its index in the program. */
    final int id;

    Step next;
    Step other;
    CharSet set;
    Anchor anchor;
    int mark;
    int least;
    int most;
    boolean greedy;

    /** Whether what follows a run could start with one of its characters, so that its length is open. */
    boolean isAmbiguous;

    /** The {@link Lookahead} table for getting from here to a match. */
    boolean[] accepts;

    Step(int kind, int id, Step next, boolean[] accepts) {
        this.kind = kind;
        this.id = id;
        this.next = next;
        this.accepts = accepts;
    }
}
