package org.aleng.launcher.languages;

import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;

/** The one list of the languages that the launcher knows. With it, choosing one by extension needs no engine. */
public enum Language {
    ALENG("aleng", ".aleng", "Aleng$ "),
    ALANG("alang", ".algo", "alang> "),
    AXE("axe", ".axe", "axe> "),
    CICINLANG("cicinlang", ".cic", "cicinlang> "),
    LNS("lns", ".lns", "lns> ");

    private final String id;
    private final String extension;
    private final String prompt;

    Language(String id, String extension, String prompt) {
        this.id = id;
        this.extension = extension;
        this.prompt = prompt;
    }

    public String id() {
        return id;
    }

    public String extension() {
        return extension;
    }

    public String prompt() {
        return prompt;
    }

    public ReplStyle replStyle() {
        return switch (this) {
            case ALENG -> new AlengReplStyle();
            case ALANG -> new AlangReplStyle();
            case AXE -> new AxeReplStyle();
            case CICINLANG -> new CicinlangReplStyle();
            case LNS -> new LnsReplStyle();
        };
    }

    public static Optional<Language> withId(String id) {
        for (Language language : values()) {
            if (language.id.equals(id)) {
                return Optional.of(language);
            }
        }
        return Optional.empty();
    }

    /** A file with an unknown extension, or none, is Aleng: that is how a script with a {@code #!} line is named. */
    public static Language ofFile(String name) {
        String lowerCase = name.toLowerCase(Locale.ROOT);
        for (Language language : values()) {
            if (lowerCase.endsWith(language.extension)) {
                return language;
            }
        }
        return ALENG;
    }

    public static String ids() {
        StringJoiner ids = new StringJoiner(", ");
        for (Language language : values()) {
            ids.add(language.id);
        }
        return ids.toString();
    }
}
