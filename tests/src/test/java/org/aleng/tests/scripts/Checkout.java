package org.aleng.tests.scripts;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.aleng.shared.source.SourceDecoder;

/** Finds files in the checkout under test, which the system property {@code aleng.root} names. */
public final class Checkout {
    private Checkout() {}

    public static Path resolve(String path) {
        return Path.of(System.getProperty("aleng.root", ".."))
                .resolve(path)
                .toAbsolutePath()
                .normalize();
    }

    /** The files at or under a path, sorted. A missing path fails, or a renamed folder would end its tests unseen. */
    public static List<Path> filesUnder(Path path) {

        try (Stream<Path> all = Files.walk(path)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A file's text, decoded as the launcher decodes a script. */
    public static String read(Path file) {
        try {
            return SourceDecoder.decode(Files.readAllBytes(file)).text();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
