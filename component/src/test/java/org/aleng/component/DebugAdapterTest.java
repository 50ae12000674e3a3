package org.aleng.component;

import static org.aleng.component.Installation.BUILT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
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
}
