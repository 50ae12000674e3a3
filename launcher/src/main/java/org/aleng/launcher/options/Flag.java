package org.aleng.launcher.options;

/**
 * An option of the command line, as both the parser and {@code --help} see it.
 *
 * @param shortName another spelling, or null
 * @param valueName what the help calls the value, or null if it takes none
 */
public record Flag(String name, String shortName, Value value, String valueName, String help) {
    /** Whether a flag takes a value. An optional one needs {@code =}, or it could not be told from the script. */
    public enum Value {
        NONE,
        OPTIONAL,
        REQUIRED
    }

    public static Flag plain(String name, String help) {
        return new Flag(name, null, Value.NONE, null, help);
    }

    public static Flag valued(String name, String valueName, String help) {
        return new Flag(name, null, Value.REQUIRED, valueName, help);
    }

    public static Flag optionallyValued(String name, String valueName, String help) {
        return new Flag(name, null, Value.OPTIONAL, valueName, help);
    }

    public Flag or(String spelling) {
        return new Flag(name, spelling, value, valueName, help);
    }

    boolean isSpelled(String spelling) {
        return spelling.equals(name) || spelling.equals(shortName);
    }

    public String usage() {
        String names = shortName == null ? name : shortName + ", " + name;
        return switch (value) {
            case NONE -> names;
            case OPTIONAL -> names + "[=" + valueName + "]";
            case REQUIRED -> names + " " + valueName;
        };
    }
}
