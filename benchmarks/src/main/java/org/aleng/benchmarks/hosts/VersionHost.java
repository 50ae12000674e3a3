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
                System.out.println(language.getVersion());
            }
        }
    }
}
