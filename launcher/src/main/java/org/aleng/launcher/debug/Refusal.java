package org.aleng.launcher.debug;

/** A command that cannot be obeyed, and so changes nothing. The message is for the user. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Refusal(String message) {
        super(message, null, false, false);
    }
}
