package org.aleng.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.TypeLiteral;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.io.IOAccess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What Aleng's values look like to a Java host. */
class ValuesForHostTest extends InContext {
    ValuesForHostTest() {
        super(Context.newBuilder("aleng").allowIO(IOAccess.ALL));
    }

    @Test
    void aWholeNumberIsAnIntegerHoweverItWasHeld() {
        assertEquals(3, eval("1.5 * 2").as(Object.class));
        assertEquals(List.of(1, 2.5), List.copyOf(eval("[0.5 * 2, 2.5]").as(new TypeLiteral<List<Object>>() {})));
        assertEquals(1, eval("{\"n\": 0.5 * 2}").getMember("n").as(Object.class));
        assertEquals(1L << 40, eval("2 ^ 40").asLong());
        assertFalse(eval("2.5").fitsInInt());
    }

    @Test
    void stringsBooleansAndNullArePlain() {
        assertEquals("né\uD83D\uDE00", eval("\"né\" + \"\\u{1F600}\"").as(Object.class));
        assertEquals(true, eval("1 < 2").as(Object.class));
        assertTrue(eval("Null").isNull());
    }

    @Test
    void aListIsASharedArrayWithAnIterator() {
        Value list = eval("xs = [1, 2, 3]");
        list.setArrayElement(0, "one");
        list.setArrayElement(3, 4L);
        list.removeArrayElement(1);
        gives("[\"one\", 3, 4]", "xs");
        assertEquals("one", list.getIterator().getIteratorNextElement().asString());
        assertThrows(ArrayIndexOutOfBoundsException.class, () -> list.getArrayElement(3));
        assertThrows(ArrayIndexOutOfBoundsException.class, () -> list.setArrayElement(1L << 32, 0));
    }

    @Test
    void aMapIsAHashWhoseStringKeysAreMembersToo() {
        Value map = eval("m = {\"a\": 1, 2: \"b\", True: Null}");
        assertEquals(3, map.getHashSize());
        assertEquals("b", map.getHashValue(2.0).asString());
        assertEquals(Set.of("a"), map.getMemberKeys());
        map.putMember("c", 3);
        map.putHashEntry(4L, 'd');
        map.removeHashEntry(true);
        map.removeMember("a");
        gives("{2: \"b\", \"c\": 3, 4: \"d\"}", "m");
        assertEquals(Map.of(2, "b", "c", 3, 4, "d"), Map.copyOf(map.as(new TypeLiteral<Map<Object, Object>>() {})));
        assertThrows(RuntimeException.class, () -> map.putHashEntry(map, 1));
    }

    @Test
    void anInstanceHasMembersAndKnowsItsClass() {
        Value animal = eval("Class Animal Fn Greet(who) Self.name + \" greets \" + who End End Animal");
        Value type = eval("Class Cat Extends Animal Fn Init(name) Self.name = name End End Cat");
        Value cat = type.newInstance("Tom");
        cat.putMember("name", "Tib");
        assertEquals("Tib greets you", cat.invokeMember("Greet", "you").asString());
        assertEquals("Tib greets me", cat.getMember("Greet").execute("me").asString());
        assertEquals(type, cat.getMetaObject());
        assertEquals("Cat", type.getMetaSimpleName());
        assertEquals(animal, type.getMetaParents().getArrayElement(0));
        assertTrue(animal.isMetaInstance(cat));
        assertFalse(type.isMetaInstance(animal.newInstance()));
    }

    @Test
    void aFunctionIsExecutableAndKeepsItsArity() {
        Value add = eval("Fn(a, b = 10) a + b End");
        assertEquals(11, add.execute(1).asInt());
        assertEquals(5, add.as(IntBinaryOperator.class).applyAsInt(2, 3));
        assertThrows(IllegalArgumentException.class, () -> add.execute(1, 2, 3));
        assertEquals(3, eval("Len").execute("abc").asInt());
        assertEquals(
                "TypeError",
                kindOf(assertThrows(PolyglotException.class, () -> eval("Len").execute(1))));
    }

    @Test
    void valuesKeepTheirIdentity() {
        Value list = eval("xs = []");
        put("same", list);
        gives("true", "same == xs");
        assertEquals(list, eval("xs"));
        assertNotEquals(list, eval("[]"));
    }

    @Test
    void theLinesOfAFileAreIterable(@TempDir Path folder) throws Exception {
        put("path", Files.writeString(folder.resolve("two.txt"), "a\nb\n").toString());
        List<String> lines = new ArrayList<>();
        eval("io = Import \"std/io\" io.Lines(path)")
                .as(new TypeLiteral<Iterable<String>>() {})
                .forEach(lines::add);
        assertEquals(List.of("a", "b"), lines);
    }

    @Test
    void bindingsReadAndWriteGlobals() {
        Value globals = context.getBindings("aleng");
        globals.putMember("count", 1);
        eval("Const unit = \"kg\" Fn Bump() count = count + 1 End Bump()");
        assertEquals(2, globals.getMember("count").asInt());
        globals.putMember("count", 10);
        assertEquals(11, globals.invokeMember("Bump").asInt());
        assertEquals(Set.of("count", "unit", "Bump"), globals.getMemberKeys());
        assertEquals("Scope", globals.getMetaObject().getMetaSimpleName());

        assertThrows(RuntimeException.class, () -> globals.putMember("unit", "g"));
        assertTrue(globals.removeMember("count"));
        fails("NameError", "count", "count");
    }

    @Test
    void anErrorBringsItsKindPlaceValueAndStack() {
        PolyglotException e = uncaught("Fn Inner()\n  Throw {\"code\": 7}\nEnd\nFn Outer() Inner() End\nOuter()");
        assertEquals("Error: {\"code\": 7}", e.getMessage());
        assertEquals(2, e.getSourceLocation().getStartLine());
        assertEquals(7, e.getGuestObject().getMember("value").getMember("code").asInt());
        assertEquals(List.of("Inner:2", "Outer:4", "top level:5"), Stacks.ofScripts(e));
    }

    @Test
    void aSyntaxErrorSaysWhetherMoreTextCouldMendIt() {
        assertTrue(uncaught("If True").isIncompleteSource());
        PolyglotException e = uncaught("x = 1\ny = )");
        assertTrue(e.isSyntaxError() && !e.isIncompleteSource());
        assertEquals(2, e.getSourceLocation().getStartLine());
    }

    @Test
    void anErrorWhoseValueCannotBePrintedStillArrives() {
        for (String body : List.of("Throw Self", "ToString(Self)", "1 / 0")) {
            PolyglotException e = uncaught("Class Mute Fn ToString() " + body + " End End Throw Mute()");
            assertEquals("Error: a Mute that cannot be printed", e.getMessage());
            assertFalse(e.isInternalError());
        }
    }

    private static String kindOf(PolyglotException e) {
        return e.getGuestObject().getMember("kind").asString();
    }
}
