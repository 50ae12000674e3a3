package org.aleng.tests.scripts;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** The languages that scripts are written in, each with the pattern of what starts its line comments. */
public enum TestedLanguage {
    ALENG("aleng", ".aleng", "#"),
    ALANG("alang", ".algo", "//"),
    AXE("axe", ".axe", ";"),
    CICINLANG("cicinlang", ".cic", "#"),
    LNS("lns", ".lns", "//|#");

    private final String id;
    private final String extension;
    private final String commentPattern;

    TestedLanguage(String id, String extension, String commentPattern) {
        this.id = id;
        this.extension = extension;
        this.commentPattern = commentPattern;
    }

    public static Optional<TestedLanguage> withId(String id) {
        return Arrays.stream(values())
                .filter(language -> language.id.equals(id))
                .findFirst();
    }

    public static boolean isScript(Path file) {
        return Arrays.stream(values()).anyMatch(language -> file.toString().endsWith(language.extension));
    }

    public static TestedLanguage ofFile(String name) {
        return Arrays.stream(values())
                .filter(language -> name.endsWith(language.extension))
                .findFirst()
                .orElseThrow();
    }

    public String id() {
        return id;
    }

    public String extension() {
        return extension;
    }

    String commentPattern() {
        return commentPattern;
    }
}
