package org.aleng.launcher.debug;

/** A command's first word, and the rest as it was typed. Either may be empty. */
record Words(String first, String rest) {
    static Words of(String text) {
        String[] halves = text.strip().split("\\s+", 2);
        return new Words(halves[0], halves.length == 1 ? "" : halves[1]);
    }

    /** A file's name needs no quotes, even with spaces in it, but people type them from habit. */
    static String unquoted(String name) {
        return name.replaceFirst("^([\"'])(.*)\\1$", "$2");
    }

    static int number(String text, Command command) {
        if (!text.matches("#?[0-9]{1,9}")) {
            throw command.misused();
        }
        return Integer.parseInt(text.replace("#", ""));
    }
}
