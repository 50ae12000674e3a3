package org.aleng.launcher.warm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The files that the server was started from. With other files there, it would no longer do what a cold run does. */
final class Installation {
    private static final List<String> PARTS =
            List.of("../bin/aleng", "../runtime/release", "build-id", "jvm.options", "warm.options");
    private static final List<String> JAR_FOLDERS = List.of("jars", "compiler");

    private final Path lib = Path.of(System.getProperty("aleng.lib"));
    private final List<Path> files = new ArrayList<>();
    private final List<Object> atStart;

    Installation() throws IOException {
        PARTS.forEach(part -> files.add(lib.resolve(part)));
        for (String folder : JAR_FOLDERS) {
            files.add(lib.resolve(folder));
            try (Stream<Path> jars = Files.list(lib.resolve(folder))) {
                jars.forEach(files::add);
            }
        }
        atStart = stamps();
    }

    Path lib() {
        return lib;
    }

    boolean hasChanged() {
        try {
            return !stamps().equals(atStart);
        } catch (IOException e) {
            return true;
        }
    }

    private List<Object> stamps() throws IOException {
        List<Object> stamps = new ArrayList<>();
        for (Path file : files) {
            BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
            stamps.addAll(List.of(facts.fileKey(), facts.size(), facts.lastModifiedTime()));
        }
        return stamps;
    }
}
