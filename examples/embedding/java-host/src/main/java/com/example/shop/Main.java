package com.example.shop;

import java.io.IOException;
import java.util.List;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.ResourceLimits;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;

/** Prices orders by a script, each in a context of its own that may run only so many statements. */
public final class Main {
    private static final HostAccess ACCESS =
            HostAccess.newBuilder(HostAccess.EXPLICIT).allowListAccess(true).build();
    private static final ResourceLimits LIMITS =
            ResourceLimits.newBuilder().statementLimit(10_000, null).build();

    private Main() {}

    public static void main(String[] arguments) throws IOException, ScriptException {
        Source pricing = Source.newBuilder("aleng", Main.class.getResource("pricing.aleng"))
                .build();
        Source runaway = Source.create("aleng", "Fn Price(items) While True End End");
        List<Item> order = List.of(new Item("TEA-1", 450, 3), new Item("POT-7", 2200, 1));

        try (Engine engine = Engine.newBuilder("aleng")
                .option("engine.WarnInterpreterOnly", "false")
                .build()) {
            System.out.println(price(engine, pricing, order));
            System.out.println(price(engine, pricing, List.of(new Item("tea", 450, 1))));
            System.out.println(price(engine, runaway, order));
        }

        Object answer = new ScriptEngineManager().getEngineByName("aleng").eval("6 * 7");
        System.out.println("Through JSR 223: " + answer);
    }

    private static String price(Engine engine, Source rules, List<Item> order) {
        try (Context context = Context.newBuilder("aleng")
                .engine(engine)
                .allowHostAccess(ACCESS)
                .resourceLimits(LIMITS)
                .build()) {
            context.eval(rules);
            Value bill = context.getBindings("aleng").invokeMember("Price", order);
            return "To pay: " + bill.getMember("cents").asInt() + " cents, saving " + bill.getMember("savings");
        } catch (PolyglotException e) {
            return e.isResourceExhausted() ? "Stopped: the rules ran too long" : "Refused: " + e.getMessage();
        }
    }
}
