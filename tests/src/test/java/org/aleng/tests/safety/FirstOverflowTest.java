package org.aleng.tests.safety;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.Test;

/** A class that is first initialised at the stack's end may be lost to the JVM, so a fresh JVM's first overflow must need none. */
class FirstOverflowTest {
    private static final String MARK = "== overflow";

    @Test
    void aRecursionThroughTheHostInitialisesNoClassOfTruffleOrAleng() throws Exception {
        Process host = new ProcessBuilder(
                        System.getProperty("java.home") + "/bin/java",
                        "-Xlog:class+init",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Host.class.getName())
                .redirectErrorStream(true)
                .start();
        String[] parts = new String(host.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split(MARK, -1);
        assertEquals(0, host.waitFor());
        assertEquals(3, parts.length);
        List<String> initialised = parts[1].lines()
                .filter(line -> line.matches(".*Initializing '(com/oracle|org/graalvm|org/aleng)/\\S*' .*"))
                .toList();
        assertEquals(List.of(), initialised, "HostErrorPreload should have met these.");
    }

    public static final class Host {
        private Host() {}

        public static void main(String[] arguments) {
            try (Context context = Context.create("aleng")) {
                Value dive =
                        context.eval("aleng", "Fn(host, more) Fn Down() more ? host(Down) : host() End Down() End");
                ProxyExecutable passing = given -> given.length == 0 ? 0 : given[0].execute();
                ProxyExecutable overflowing = given -> {
                    throw new StackOverflowError();
                };
                context.eval("aleng", "Fn(host) host(Fn() 0 End) End").execute(passing);
                dive.execute(passing, false);
                System.out.println(MARK);
                for (ProxyExecutable host : List.of(passing, overflowing)) {
                    assertThrows(PolyglotException.class, () -> dive.execute(host, true));
                }
                System.out.println(MARK);
            }
        }
    }
}
