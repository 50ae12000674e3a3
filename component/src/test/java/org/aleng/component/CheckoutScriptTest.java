package org.aleng.component;

import static org.aleng.component.Installation.BUILT;
import static org.aleng.component.Installation.CHECKOUT;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When {@code ./aleng} builds. It runs in a small checkout whose Maven only lays out a launcher that echoes. */
class CheckoutScriptTest {
    private static final String FIRST_USE = "aleng: building for the first use; this takes a minute or two...\n";

    @TempDir
    Path folder;

    @BeforeEach
    void checkOut() throws Exception {
        Files.writeString(folder.resolve("mvn"), """
                #!/bin/sh
                echo "Maven's chatter"
                [ ! -e broken ] || exit 1
                mkdir -p component/target/aleng/bin
                echo 'echo "$@"' > component/target/aleng/bin/aleng
                chmod +x component/target/aleng/bin/aleng
                """);
        assertEquals(Result.success(""), shell("""
                mkdir -p 'a clone/component' && cp "$REAL/aleng" 'a clone' && cp "$REAL/component/find-jdk" 'a clone/component'
                touch -t 200001010000 'a clone/pom.xml' && chmod +x mvn
                """));
    }

    @Test
    void itBuildsOnFirstUseAndAfterAnEditOnly() throws Exception {
        assertEquals(new Result(0, "one\n", FIRST_USE), shell("'a clone/aleng' one"));
        assertEquals(Result.success("two\n"), shell("ln -s 'a clone/aleng' link && ./link two"));
        assertEquals(
                new Result(0, "three\n", "aleng: the sources have changed; rebuilding...\n"),
                shell("cd 'a clone' && touch -t 199901010000 component/target/built && ./aleng three"));
    }

    @Test
    void aFailedBuildShowsItsLog() throws Exception {
        assertEquals(
                new Result(1, "", FIRST_USE + "Maven's chatter\naleng: the build failed.\n"),
                shell("cd 'a clone' && touch broken && ./aleng one"));
    }

    private Result shell(String script) throws IOException, InterruptedException {
        ProcessBuilder command = BUILT.shell(folder, "PATH=$PWD:$PATH\n" + script);
        command.environment().put("REAL", CHECKOUT.toString());
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return Result.of(command);
    }
}
