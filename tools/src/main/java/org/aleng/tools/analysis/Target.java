package org.aleng.tools.analysis;

import java.nio.file.Path;

/** What the name after {@code Module} or {@code Import} leads to. */
public sealed interface Target {
    record Source(SourceFile file) implements Target {}

    record Standard(String name) implements Target {}

    /** A file that exists, but whose names are unknown: it is in a sister language, or cannot be read. */
    record Opaque(Path path) implements Target {}

    /** The hint may be null. */
    record Missing(String message, String hint) implements Target {}
}
