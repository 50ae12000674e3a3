package org.aleng.lang.syntax;

/** The built-in types that a parameter may ask for. Any other type name is a class. */
public enum TypeName {
    NUMBER("Number"),
    STRING("String"),
    BOOLEAN("Boolean"),
    LIST("List"),
    MAP("Map"),
    FUNCTION("Function"),
    ANY("Any");

    private final String spelling;

    TypeName(String spelling) {
        this.spelling = spelling;
    }

    public String spelling() {
        return spelling;
    }

    /** The type that a name spells in any letter case, or null. */
    public static TypeName find(String name) {
        for (TypeName type : values()) {
            if (type.spelling.equalsIgnoreCase(name)) {
                return type;
            }
        }
        return null;
    }
}
