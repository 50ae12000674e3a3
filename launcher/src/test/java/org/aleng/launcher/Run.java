package org.aleng.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.aleng.launcher.terminal.Terminal;

/** What one run of the launcher, in this process, gave. */
record Run(int status, String out, String err) {
    static Run in(Path folder, String... arguments) {
        return withInput(folder, "", arguments);
    }

    static Run withInput(Path folder, String input, String... arguments) {
        return withInput(folder, input.getBytes(UTF_8), arguments);
    }

    static Run withInput(Path folder, byte[] input, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(new ByteArrayInputStream(input), out, err, folder);
        int status = new Launcher(terminal).run(List.of(arguments));
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    static Run success(String out) {
        return new Run(0, out, "");
    }

    static Run misuse(String message) {
        return new Run(2, "", "aleng: " + message + "\n");
    }

    static void write(Path folder, String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }
}
