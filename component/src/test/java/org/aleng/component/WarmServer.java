package org.aleng.component;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A warm server of the built distribution, which only its own {@link #installation} finds. It skips the warm-up. */
final class WarmServer implements BeforeAllCallback, AfterAllCallback {
    private Installation installation;

    Installation installation() {
        return installation;
    }

    @Override
    public void beforeAll(ExtensionContext context) throws Exception {
        installation = new Installation(Installation.BUILT.home(), Files.createTempDirectory("aleng-warm"));
        assertEquals(0, control(installation, "start").status());
    }

    @Override
    public void afterAll(ExtensionContext context) throws Exception {
        control(installation, "stop");
        Result.of(new ProcessBuilder("rm", "-r", installation.runtimeFolder().toString()));
    }

    static Result control(Installation installation, String action) throws IOException, InterruptedException {
        ProcessBuilder command = installation.aleng(Installation.TARGET, "--warm", action);
        command.environment().put("ALENG_WARM_UP", "0");
        return Result.of(command);
    }

    /** The number that follows a label in the server's status. */
    static long fact(Installation installation, String label) throws IOException, InterruptedException {
        Result status = control(installation, "status");
        Matcher number = Pattern.compile(label + ":? (\\d+)").matcher(status.out());
        assertTrue(number.find(), status::toString);
        return Long.parseLong(number.group(1));
    }

    long served() throws IOException, InterruptedException {
        return fact(installation, "served");
    }

    long pid() throws IOException, InterruptedException {
        return fact(installation, "pid");
    }
}
