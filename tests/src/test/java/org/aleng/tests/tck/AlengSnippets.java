package org.aleng.tests.tck;

import static org.graalvm.polyglot.tck.TypeDescriptor.ANY;
import static org.graalvm.polyglot.tck.TypeDescriptor.ARRAY;
import static org.graalvm.polyglot.tck.TypeDescriptor.BOOLEAN;
import static org.graalvm.polyglot.tck.TypeDescriptor.EXCEPTION;
import static org.graalvm.polyglot.tck.TypeDescriptor.HASH;
import static org.graalvm.polyglot.tck.TypeDescriptor.META_OBJECT;
import static org.graalvm.polyglot.tck.TypeDescriptor.NULL;
import static org.graalvm.polyglot.tck.TypeDescriptor.NUMBER;
import static org.graalvm.polyglot.tck.TypeDescriptor.OBJECT;
import static org.graalvm.polyglot.tck.TypeDescriptor.STRING;
import static org.graalvm.polyglot.tck.TypeDescriptor.array;
import static org.graalvm.polyglot.tck.TypeDescriptor.executable;
import static org.graalvm.polyglot.tck.TypeDescriptor.instantiable;
import static org.graalvm.polyglot.tck.TypeDescriptor.intersection;

import java.util.List;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.tck.InlineSnippet;
import org.graalvm.polyglot.tck.LanguageProvider;
import org.graalvm.polyglot.tck.Snippet;
import org.graalvm.polyglot.tck.TypeDescriptor;

/** Describes Aleng to Truffle's TCK, which tries each operation on each value, Aleng's and Java's, and holds it to these types. */
public final class AlengSnippets implements LanguageProvider {
    @Override
    public String getId() {
        return "aleng";
    }

    @Override
    public Value createIdentityFunction(Context context) {
        return context.eval("aleng", "Fn(x) x End");
    }

    @Override
    public List<Snippet> createValueConstructors(Context context) {
        return List.of(
                snippet(context, "Null", NULL),
                snippet(context, "True", BOOLEAN),
                snippet(context, "7", NUMBER),
                snippet(context, "2.5", NUMBER),
                snippet(context, "2 ^ 40", NUMBER),
                snippet(context, "Exact(7)", NUMBER),
                snippet(context, "Exact(-3) ^ 41", NUMBER),
                snippet(context, "Exact(2) ^ 64", NUMBER),
                snippet(context, "\"text\"", STRING),
                snippet(context, "[1, 2]", array(NUMBER)),
                snippet(context, "{\"a\": 1, 2: 3}", intersection(OBJECT, HASH)),
                snippet(context, "Fn($all) 1 End", executable(ANY)),
                snippet(context, "Class Dot End Dot()", OBJECT),
                snippet(
                        context,
                        "Class Dot End Dot",
                        intersection(META_OBJECT, executable(ANY), instantiable(OBJECT, false))),
                snippet(context, "Import \"std/math\"", OBJECT),
                snippet(context, "Try 1 / 0 Catch e e End", intersection(OBJECT, EXCEPTION)));
    }

    @Override
    public List<Snippet> createExpressions(Context context) {
        return List.of(
                snippet(context, "a + b", NUMBER, NUMBER, NUMBER),
                snippet(context, "a + b", STRING, STRING, ANY),
                snippet(context, "a + b", STRING, ANY, STRING),
                snippet(context, "a + b", ARRAY, ARRAY, ARRAY),
                snippet(context, "a - b", NUMBER, NUMBER, NUMBER),
                snippet(context, "a ^ 3", NUMBER, NUMBER),
                snippet(context, "a < b", BOOLEAN, NUMBER, NUMBER),
                snippet(context, "a < b", BOOLEAN, STRING, STRING),
                snippet(context, "a == b", BOOLEAN, ANY, ANY),
                snippet(context, "Equals(a, b)", BOOLEAN, ANY, ANY),
                snippet(context, "-a", NUMBER, NUMBER),
                snippet(context, "Not a", BOOLEAN, ANY),
                snippet(context, "TypeOf(a)", STRING, ANY),
                snippet(context, "Copy([a])", ARRAY, ANY));
    }

    @Override
    public List<Snippet> createStatements(Context context) {
        return List.of(
                snippet(context, "If a 1 Else 2 End", NUMBER, ANY),
                snippet(context, "While a Break End; 0", NUMBER, ANY),
                snippet(context, "For i = a .. a Break End; 0", NUMBER, NUMBER),
                snippet(context, "Try Throw a Catch e e.message End", STRING, ANY));
    }

    @Override
    public List<Snippet> createScripts(Context context) {
        return List.of(snippet(context, "Range(4).Map(Fn(x) x * x End)", array(NUMBER)));
    }

    @Override
    public List<InlineSnippet> createInlineScripts(Context context) {
        Snippet script = Snippet.newBuilder("inline", context.eval("aleng", "Fn()\n  n = 6\n  n + 1\nEnd"), NUMBER)
                .build();
        return List.of(InlineSnippet.newBuilder(script, "n * 7")
                .locationPredicate(section -> section.getStartLine() == 3)
                .resultVerifier(run -> {
                    if (run.getException() != null || run.getResult().asInt() != 42) {
                        throw new AssertionError("It gave " + run.getResult() + ", " + run.getException());
                    }
                })
                .build());
    }

    @Override
    public List<Source> createInvalidSyntaxScripts(Context context) {
        return List.of(Source.create("aleng", "Fn ("), Source.create("aleng", "Break"));
    }

    /** A function of {@code a} and {@code b}, as far as there are types for them. */
    private static Snippet snippet(Context context, String body, TypeDescriptor result, TypeDescriptor... parameters) {
        String names = List.of("", "a", "a, b").get(parameters.length);
        return Snippet.newBuilder(body, context.eval("aleng", "Fn(" + names + ")\n" + body + "\nEnd"), result)
                .parameterTypes(parameters)
                .build();
    }
}
