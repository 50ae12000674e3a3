package org.aleng.lang.builtins.args;

/** A fault of the user's on the command line, not of the script. */
@SuppressWarnings("serial")
final class UsageException extends Exception {
    /** The advice may be null. */
    UsageException(String fault, String advice) {
        super(advice == null ? fault : fault + " " + advice);
    }
}
