package org.aleng.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.proxy.ProxyArray;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.graalvm.polyglot.proxy.ProxyObject;
import org.junit.jupiter.api.Test;

/** Scripts use a Java host's values as they do their own. */
public class HostValuesTest extends InContext {
    /** A host's object. */
    public static final class Account {
        public int balance = 10;

        public int withdraw(int amount) throws IOException {
            if (amount > balance) {
                throw new IOException("not enough money");
            }
            balance -= amount;
            return balance;
        }

        public Object twice(Function<Object, Object> function, Object start) {
            return function.apply(function.apply(start));
        }
    }

    HostValuesTest() {
        super(Context.newBuilder("aleng")
                .allowHostAccess(HostAccess.ALL)
                .allowHostClassLookup(name -> name.startsWith("java.util.")));
    }

    @Test
    void everyKindOfNumberAndTextBecomesAlengs() {
        put("xs", new Object[] {
            (byte) 1, (short) 2, 3L, 4.5f, BigInteger.TEN.pow(30), 1L << 40, 'c', "\uD83D\uDE00", null
        });
        gives("[2, 3, 4, 5.5, 1000000000000000000000000000001, 1099511627777]", "xs.Slice(0, 6).Map(Fn(x) x + 1 End)");
        gives("[\"C\", 1, true]", "[xs[6].Upper(), Len(xs[7]), xs[8] == Null]");
    }

    @Test
    void halfOfASurrogatePairSurvives() {
        assertEquals("a\uD83D!", eval("Fn(s) s + \"!\" End").execute("a\uD83D").asString());
    }

    @Test
    void aJavaListIsAList() {
        List<Object> list = new ArrayList<>(List.of(3, 1, 2));
        put("xs", list);
        gives("[3, 3, \"List\", true, 1]", "[Len(xs), xs.length, TypeOf(xs), IsList(xs), xs[1.5]]");
        gives("5", "sum = 0 For i, x in xs sum += i * x End sum");
        gives("[3, 1, 2, 0]", "xs + [0]");
        gives("true", "Equals(xs, [3, 1, 2]) And xs.Contains(2) And xs.contains(2)");
        gives("3", "Fn First(items: List) items[0] End First(xs)");
        eval("xs.Sort() xs[0] = 0.5 * 10 Append(xs, \"end\") xs.Insert(1, True) Pop(xs, 2)");
        assertEquals(List.of(5, true, 3, "end"), list);
        fails("IndexError", "list of 4 items", "xs[4]");
    }

    @Test
    void anArrayKeepsItsTypeAndLength() {
        int[] array = {1, 2, 3};
        put("xs", array);
        eval("xs.Reverse() xs[0] += 1");
        assertArrayEquals(new int[] {4, 2, 1}, array);
        fails("TypeError", "cannot be changed", "xs[0] = 0.5");
        fails("TypeError", "cannot be changed", "xs.Insert(0, 9)");
        assertArrayEquals(new int[] {4, 2, 1}, array);
    }

    @Test
    void aJavaMapIsAMap() {
        Map<Object, Object> map = new LinkedHashMap<>(Map.of("a", 1));
        put("m", map);
        eval("m.b = 2 m[0.5 * 6] = \"c\" m.a += 10");
        assertEquals(Map.of("a", 11, "b", 2, 3, "c"), map);
        gives("[\"a\", \"b\", 3]", "Keys(m)");
        gives("[true, 0, 3, 3, \"Map\"]", "[Has(m, 1.5 * 2), Get(m, \"z\", 0), m.length, m.size(), TypeOf(m)]");
        gives("a11b23c", "text = \"\" For k, v in m text += k + \"\" + v End text");
        gives("c", "Remove(m, 1.5 * 2)");
        fails("KeyError", "no key \"z\"", "m.z");
    }

    @Test
    void aNumberFindsAKeyOfAnyNumericType() {
        Map<Long, String> ids = new HashMap<>(Map.of(7L, "small", 1L << 40, "large"));
        put("ids", ids);
        put("sorted", new TreeMap<>(Map.of(7L, "seven")));
        gives("[\"large\", \"small\"]", "Keys(ids).Map(Fn(id) ids[id] End).Sort()");
        gives("seven", "sorted[7]");
        eval("ids[7] = \"changed\" Remove(ids, 2 ^ 40)");
        assertEquals(Map.of(7L, "changed"), ids);
    }

    @Test
    void anythingIterableCanBeWalked() {
        put("set", new TreeSet<>(List.of(1, 2)));
        put("iterator", List.of(30, 40).iterator());
        gives("73", "sum = 0 For x in set sum += x End For x in iterator sum += x End sum");
    }

    @Test
    void anEmptyCollectionIsFalse() {
        put("all", List.of(List.of(), Map.of(), List.of(0), new Account()));
        gives("[true, true, false, false]", "all.Map(Fn(x) Not x End)");
    }

    @Test
    void aCopyIsAlengsOwnAllTheWayDown() {
        List<Object> inner = new ArrayList<>(List.of(1));
        Map<String, Object> outer = new LinkedHashMap<>();
        outer.put("inner", inner);
        inner.add(outer);
        put("m", outer);
        gives("{\"inner\": [1, {...}]}", "m");
        gives("[true, true]", "copy = Copy(m); [Equals(copy, m), copy.inner[1] == copy]");
        eval("copy.inner[0] = 2");
        assertEquals(1, inner.get(0));
    }

    @Test
    void anObjectIsLikeAnInstance() {
        Account account = new Account();
        put("account", account);
        gives("[7, 7, \"Account\"]", "[account.withdraw(3), account.balance, TypeOf(account)]");
        gives("6", "take = account.withdraw take(1)");
        gives("[true, false, false]", "[Has(account, \"balance\"), Has(account, \"debt\"), IsMap(account)]");
        gives("9", "account.twice(Fn(x) x * 3 End, 1)");
        eval("account.balance += 4");
        assertEquals(10, account.balance);
        fails("KeyError", "Did you mean 'balance'?", "account.balanse");
        fails("ArityError", "takes 1 argument, but got 0", "account.withdraw()");
        fails("TypeError", "these types", "account.withdraw(\"all\")");
        fails("TypeError", "an Account", "For x in account End");
    }

    @Test
    void proxiesWork() {
        put("xs", ProxyArray.fromArray(1, 2));
        put("m", ProxyObject.fromMap(new HashMap<>(Map.of("a", 1))));
        put("Double", (ProxyExecutable) arguments -> arguments[0].asInt() * 2);
        gives("[[2, 4], {\"a\": 3}, true]", "m.a += 2; [xs.Map(Double), m, IsFunction(Double)]");
    }

    @Test
    void aJavaExceptionIsAHostErrorAtTheCall() {
        put("account", new Account());
        eval("Fn Pay()\n  account.withdraw(99)\nEnd");
        gives(
                "[\"HostError\", \"not enough money\", 2, \"not enough money\"]",
                "Try Pay() Catch e; [e.kind, e.message, e.line, e.value.getMessage()] End");
        fails("HostError", "at Pay (test.aleng:2:3)", "Pay()");

        for (String code : List.of("Pay()", "Try Pay() Catch e Throw e End", "Try Pay() Finally 0 End")) {
            PolyglotException e = uncaught(code);
            assertInstanceOf(IOException.class, e.asHostException());
            assertEquals("Pay:2", Stacks.ofScripts(e).get(0));
        }
    }

    @Test
    void aCollectionsExceptionIsAHostErrorToo() {
        put("xs", new ArrayList<>(List.of(1, 2)));
        fails("HostError", "ConcurrentModificationException", "For x in xs Append(xs, x) End");
    }

    @Test
    void aScriptsErrorAndExitPassThroughJava() {
        put("account", new Account());
        fails("MathError", "zero", "account.twice(Fn(x) 1 / x End, 0)");
        assertTrue(uncaught("Try account.twice(Fn(x) Exit(3) End, 0) Catch e 0 End")
                .isExit());
    }

    @Test
    void javaTypeGivesTheClassesThatTheHostAllows() {
        eval("polyglot = Import \"std/polyglot\" Deque = polyglot.JavaType(\"java.util.ArrayDeque\")");
        gives(
                "[5, true, false]",
                "queue = Deque() queue.add(5); [queue.peek(), IsInstance(queue, Deque), IsInstance(1, Deque)]");
        gives("[1, 2]", "polyglot.JavaType(\"java.util.List\").of(1, 2)");
        fails("HostError", "allowHostClassLookup", "polyglot.JavaType(\"java.lang.System\")");
        fails("HostError", "\"java.util.Nothing\" does not exist", "polyglot.JavaType(\"java.util.Nothing\")");
    }
}
