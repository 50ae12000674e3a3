package org.aleng.launcher.testing;

import org.graalvm.polyglot.Value;

/**
 * How one test ended.
 *
 * @param suite null for a result that stands for a whole file
 * @param failure null if it passed
 */
record TestResult(String suite, String description, double seconds, Failure failure) {
    /** An error, with the report that the user sees. */
    record Failure(String kind, String message, String report) {
        static Failure of(String kind, String message) {
            return new Failure(kind, message, message);
        }

        static Failure of(Value error) {
            return new Failure(
                    error.getMember("kind").asString(),
                    error.getMember("message").asString(),
                    error.getMember("report").asString());
        }

        /** JUnit tells a test that found a wrong value from one that broke. */
        boolean isAssertion() {
            return kind.equals("AssertionError");
        }
    }

    /** From the map that {@code std/test} gives its listeners. */
    static TestResult of(Value result) {
        Value error = result.getMember("error");
        return new TestResult(
                result.getMember("suite").asString(),
                result.getMember("description").asString(),
                result.getMember("seconds").asDouble(),
                error.isNull() ? null : Failure.of(error));
    }

    boolean failed() {
        return failure != null;
    }

    String nameIn(String file) {
        return suite == null ? file : file + ": " + suite + ": " + description;
    }
}
