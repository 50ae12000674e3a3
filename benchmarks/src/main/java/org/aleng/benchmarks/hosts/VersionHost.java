package org.aleng.benchmarks.hosts;

import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Language;

/** Prints the version of a language, or nothing if it is not installed. Argument: LANGUAGE. */
public final class VersionHost {
    private VersionHost() {}

    public static void main(String[] args) {
        try (Engine engine = Engine.create()) {
            Language language = engine.getLanguages().get(args[0]);
            if (language != null) {
                // From Maven, GraalJS calls itself a development build. Its version is that of the engine.
                String version = language.getVersion();
                System.out.println(Character.isDigit(version.charAt(0)) ? version : engine.getVersion());
            }
        }
    }
}
