package org.aleng.tests.dialects;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.junit.jupiter.api.Test;

/** Axe settles most names before a program runs. On random programs, that must agree with a chain of hash tables. */
class AxeScopeTest {
    private record Scope(Map<String, Object> own, Scope parent) {
        Scope holding(String name) {
            return own.containsKey(name) ? this : parent == null ? null : parent.holding(name);
        }

        Object let(String name, Object value) {
            Objects.requireNonNullElse(holding(name), this).own.put(name, value);
            return value;
        }
    }

    private interface Meaning {
        long in(Scope scope);
    }

    private record Form(String text, Meaning meaning) {}

    private final Random random = new Random(3);
    private int functions;

    private Form form(int depth) {
        String name = List.of("a", "b", "c").get(random.nextInt(3));
        if (depth == 0) {
            long number = random.nextInt(3);
            return random.nextInt(6) > 0
                    ? new Form(number + "", scope -> number)
                    : new Form(name, scope -> read(name, scope));
        }
        Form x = form(depth - 1);
        Form y = form(depth - 1);
        Form z = form(random.nextInt(depth));
        return switch (random.nextInt(5)) {
            case 0 ->
                new Form(
                        "(if %s %s %s)".formatted(z.text, x.text, y.text),
                        scope -> (z.meaning.in(scope) != 0 ? x : y).meaning.in(scope));
            case 1 ->
                new Form(
                        "((lambda (%s) %s) %s)".formatted(name, x.text, z.text),
                        scope -> x.meaning.in(new Scope(new HashMap<>(Map.of(name, z.meaning.in(scope))), scope)));
            case 2 -> calledAround(x, y);
            default ->
                new Form(
                        "(+ (let %s %s) (+ %s %s))".formatted(name, z.text, x.text, name),
                        scope -> (long) scope.let(name, z.meaning.in(scope)) + x.meaning.in(scope) + read(name, scope));
        };
    }

    /** A function that is called before and after other code, which may create the variables that it sets. */
    private Form calledAround(Form body, Form between) {
        String name = "f" + functions++;
        Meaning call = scope -> body.meaning.in(new Scope(new HashMap<>(), scope));
        return new Form(
                "(begin (fn %s () %s) (+ (%s) (+ %s (%s))))".formatted(name, body.text, name, between.text, name),
                scope -> call.in(scope) + between.meaning.in(scope) + call.in(scope));
    }

    private static long read(String name, Scope scope) {
        Scope holder = scope.holding(name);
        if (holder == null) {
            throw new IllegalStateException("NameError");
        }
        return (long) holder.own.get(name);
    }

    @Test
    void namesMeanWhatTheyWouldInTables() {
        try (Engine engine = Engine.create("axe")) {
            for (int i = 0; i < 400; i++) {
                Form program = form(2 + i % 4);
                assertEquals(expected(program), actual(program, engine), program.text);
            }
        }
    }

    private static String expected(Form program) {
        try {
            return program.meaning.in(new Scope(new HashMap<>(), null)) + "";
        } catch (IllegalStateException e) {
            return e.getMessage();
        }
    }

    private static String actual(Form program, Engine engine) {
        try (Context context = Context.newBuilder("axe").engine(engine).build()) {
            return context.eval("axe", program.text).toString();
        } catch (PolyglotException e) {
            return e.getMessage().replaceFirst(":.*", "");
        }
    }
}
