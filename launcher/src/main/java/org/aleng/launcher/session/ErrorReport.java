package org.aleng.launcher.session;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.SourceSection;
import org.graalvm.polyglot.Value;

/** The text for an uncaught error. The languages write their own; this covers errors from anywhere else. */
final class ErrorReport {
    private static final int MOST_FRAMES = 20;

    private ErrorReport() {}

    static String of(PolyglotException error) {
        Value thrown = error.getGuestObject();
        if (thrown != null && !error.isHostException() && thrown.hasMember("report")) {
            return thrown.getMember("report").asString();
        }
        StringBuilder text = new StringBuilder(headline(error));
        int shown = 0;
        for (PolyglotException.StackFrame frame : error.getPolyglotStackTrace()) {
            SourceSection place = frame.isGuestFrame() ? frame.getSourceLocation() : null;
            if (place != null && shown++ < MOST_FRAMES) {
                text.append("\n    at ").append(frame.getRootName());
                text.append(" (")
                        .append(place.getSource().getName())
                        .append(':')
                        .append(place.getStartLine())
                        .append(')');
            }
        }
        return text.toString();
    }

    static boolean isOutOfMemory(PolyglotException error) {
        if (error.isHostException()) {
            return error.asHostException() instanceof OutOfMemoryError;
        }
        // The polyglot API tells a full heap from a full stack only by the JVM's own words.
        String message = String.valueOf(error.getMessage());
        return error.isResourceExhausted()
                && (message.contains("heap") || message.contains("memory") || message.contains("VM limit"));
    }

    /** A fault of ours, in one line, unless the system property {@code aleng.javaTrace} asks for more. */
    static String ofInternal(Throwable failure) {
        if (!Boolean.getBoolean("aleng.javaTrace")) {
            return "internal error: " + failure + ". ALENG_JAVA_OPTS=-Daleng.javaTrace=true shows where.";
        }
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        return "internal error: " + trace;
    }

    private static String headline(PolyglotException error) {
        if (error.isHostException()) {
            return "HostError: " + error.asHostException();
        }
        return error.isInternalError() ? "aleng: " + ofInternal(error) : "Error: " + error.getMessage();
    }
}
