package org.aleng.component;

import static org.aleng.component.Installation.BUILT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DebugAdapterTest {
    @TempDir
    Path folder;

    @Test
    void aClientStopsInAClosureReadsItsVariablesStepsAndEvaluates() throws Exception {
        Path script = Files.writeString(folder.toRealPath().resolve("account.aleng"), """
                Fn Account(balance)
                    Fn(amount)
                        fee = 2
                        balance += amount - fee
                        balance
                    End
                End
                deposit = Account(100)
                Print(deposit(30))
                """);
        try (Running aleng = new Running(BUILT.aleng(folder, "--dap=0", "account.aleng"));
                DebugClient client = new DebugClient(aleng)) {
            client.attach(script, 4);
            assertEquals(1, client.awaitStop().getLine());

            client.resume();
            assertEquals(4, client.awaitStop().getLine());
            Map<String, String> variables = client.variables();
            assertEquals("30", variables.get("amount"), variables.toString());
            assertEquals("2", variables.get("fee"));
            assertEquals("100", variables.get("balance"));

            client.stepOver();
            assertEquals(5, client.awaitStop().getLine());
            assertEquals("128", client.variables().get("balance"));
            assertEquals("286", client.evaluate("balance * fee + amount"));

            client.resume();
            client.awaitEnd();
            // The client stays connected, which must not keep the process alive.
            Result result = aleng.finish();
            assertEquals("", result.err());
            assertEquals(0, result.status(), result.err());
            assertTrue(result.out().contains("128\n"), result.out());
        }
    }

    @Test
    void hitCountsAndLogpointsDoNotDisturbAStep() throws Exception {
        Path script = Files.writeString(folder.toRealPath().resolve("sum.aleng"), """
            Fn Twice(n)
                n * 2
            End
            sum = 0
            For i = 1 .. 3
                sum += Twice(i)
                last = i
                sum += 1
            End
            """);
        SourceBreakpoint[] breakpoints = {
            DebugClient.at(6), DebugClient.at(2), DebugClient.at(7), DebugClient.at(8), DebugClient.at(4)
        };
        breakpoints[0].setHitCondition("2");
        breakpoints[1].setLogMessage("twice {n}");
        breakpoints[2].setLogMessage("sum is {$'{sum:d}'}");
        breakpoints[3].setCondition("i > 5");
        breakpoints[4].setHitCondition("often");
        try (Running aleng = new Running(BUILT.aleng(folder, "--dap=0", "--dap.Suspend=false", "sum.aleng"));
                DebugClient client = new DebugClient(aleng)) {
            assertTrue(client.attach(script, breakpoints)[4].getMessage().contains("'often'"));
            client.start();
            assertEquals(6, client.awaitStop().getLine());
            assertEquals("2", client.evaluate("i"));
            for (int line : List.of(7, 8, 6)) {
                client.stepOver();
                assertEquals(line, client.awaitStop().getLine());
            }
            client.resume();
            client.awaitEnd();
            assertEquals("twice 1\nsum is 2\ntwice 2\nsum is 7\ntwice 3\nsum is 14\n", client.output());
            assertEquals(0, aleng.finish().status());
        }
    }

    @Test
    void aClientStopsInAFunctionAndAtAnErrorChangesValuesAndEndsTheScript() throws Exception {
        Path script = Files.writeString(folder.toRealPath().resolve("stock.aleng"), """
            Fn Count(stock) stock["pens"] End
            stock = {"pens": 3, 1: "one", "1": [True]}
            Print(Count(stock))
            Try stock[2] Catch e End
            Try stock[3] Finally Print("too late") End
            """);
        try (Running aleng = new Running(BUILT.aleng(folder, "--dap=0", "--dap.Suspend=false", "stock.aleng"));
                DebugClient client = new DebugClient(aleng)) {
            client.attach(script);
            client.stopIn("Count", "uncaught");
            client.start();
            assertEquals("Count", client.awaitStop().getName());
            assertEquals(List.of("pens = 3", "1 = \"one\"", "\"1\" = [true]"), client.unfold("stock"));
            client.set("stock", "pens", "4 + 4");
            assertTrue(assertThrows(ExecutionException.class, () -> client.evaluate("1 +"))
                    .getMessage()
                    .contains("SyntaxError"));
            client.resume();
            assertEquals(5, client.awaitStop().getLine());
            assertEquals("8\n", client.output());
            client.endScript();
            Result result = aleng.finish();
            assertTrue(result.out().endsWith("\n8\n"), result.out());
            assertEquals("", result.err());
        }
    }
}
