package org.aleng.tools.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.aleng.lang.syntax.Expression.Name;
import org.aleng.lang.syntax.Parameter;
import org.aleng.lang.syntax.TypeName;

/**
 * How a function is called.
 *
 * @param most {@link Integer#MAX_VALUE} if the last parameter takes any number of arguments
 */
public record Signature(String name, List<Slot> slots, int fewest, int most) {
    /**
     * One parameter.
     *
     * @param label as it is written
     * @param types the names of the types that it takes; none if any value will do
     * @param takesNull whether null may stand for leaving it out, as it does for a built-in
     */
    public record Slot(String name, String label, List<String> types, boolean takesNull) {
        public boolean takes(String type) {
            return types.isEmpty() || types.contains(type) || (takesNull && type.equals("Null"));
        }
    }

    static Signature of(String name, Value.UserFunction value, Values values) {
        List<Slot> slots = new ArrayList<>();
        int fewest = 0;
        boolean variadic = false;
        for (Parameter parameter : value.function().parameters()) {
            String label = value.file().text(parameter.span()).replaceAll("\\s*\\R\\s*", " ");
            slots.add(new Slot(parameter.name().text(), label, types(value.file(), parameter.type(), values), false));
            fewest += parameter.defaultValue() == null && !parameter.variadic() ? 1 : 0;
            variadic |= parameter.variadic();
        }
        return new Signature(name, slots, fewest, variadic ? Integer.MAX_VALUE : slots.size());
    }

    /** A name that is no known class may stand for a host's type, which a literal could fit. */
    private static List<String> types(SourceFile file, Name written, Values values) {
        TypeName builtin = written == null ? TypeName.ANY : TypeName.find(written.text());
        if (builtin == null) {
            return values.of(file, written) instanceof Value.UserClass ? List.of(written.text()) : List.of();
        }
        return builtin == TypeName.ANY ? List.of() : List.of(builtin.spelling());
    }

    public String label() {
        return slots.stream().map(Slot::label).collect(Collectors.joining(", ", name + "(", ")"));
    }

    /** Which parameter takes an argument. It is past the last if none does. */
    public int slotOf(int argument) {
        return most == Integer.MAX_VALUE ? Math.max(0, Math.min(argument, slots.size() - 1)) : argument;
    }
}
