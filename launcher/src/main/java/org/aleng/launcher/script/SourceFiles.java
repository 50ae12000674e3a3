package org.aleng.launcher.script;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.aleng.launcher.options.UsageException;
import org.aleng.launcher.terminal.Terminal;
import org.aleng.shared.source.SourceDecoder;

/** Reads the text of a main program, decoded as the language decodes its modules. */
final class SourceFiles {
    private SourceFiles() {}

    static String read(Terminal terminal, Path file, String name) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(terminal, in, name);
        } catch (AccessDeniedException e) {
            throw unreadable(name, "permission denied");
        } catch (FileSystemException e) {
            throw unreadable(name, e.getReason() == null ? "no such file" : e.getReason());
        } catch (IOException e) {
            throw unreadable(name, e.getMessage());
        }
    }

    static String read(Terminal terminal, InputStream in, String name) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            // Not readAllBytes, which asks for the position in the file and so fails on a pipe.
            byte[] chunk = new byte[8192];
            for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
                bytes.write(chunk, 0, count);
            }
        } catch (IOException e) {
            throw unreadable(name, e.getMessage());
        }
        SourceDecoder.Decoded decoded = SourceDecoder.decode(bytes.toByteArray());
        if (decoded.guessed()) {
            terminal.printError(decoded.warning(name));
        }
        return decoded.text();
    }

    private static UsageException unreadable(String name, String reason) {
        return new UsageException("cannot read " + name + ": " + reason + ".");
    }
}
