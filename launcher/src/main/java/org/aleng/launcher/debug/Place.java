package org.aleng.launcher.debug;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aleng.launcher.script.Script;
import org.aleng.shared.source.SourceDecoder;

/** A line of a file, which need not be loaded yet. The name is the one that the user gave. */
record Place(URI file, String name, int line) {
    private static final Pattern FILE_AND_LINE = Pattern.compile("(?:(.+?)(?:\\s+|:))?([0-9]{1,9})");

    /** Reads {@code [FILE] LINE} or {@code FILE:LINE}. The script is null if none is loaded. */
    static Place parse(String text, Path folder, Script script) {
        Matcher parts = FILE_AND_LINE.matcher(text);
        if (!parts.matches()) {
            throw Command.BREAKPOINT.misused();
        }
        int line = Integer.parseInt(parts.group(2));
        String name = parts.group(1) == null ? null : Words.unquoted(parts.group(1));
        if (script != null && (name == null || name.equals(script.source().getName()))) {
            return within(
                    script.source().getCharacters(),
                    script.source().getURI(),
                    script.source().getName(),
                    line);
        } else if (name == null) {
            throw new Refusal("No program is loaded, so name the file: breakpoint set FILE " + line);
        }
        try {
            Path file = find(name, script == null ? List.of(folder) : List.of(folder, script.workspace()));
            return within(SourceDecoder.decode(Files.readAllBytes(file)).text(), file.toUri(), name, line);
        } catch (IOException | InvalidPathException e) {
            throw new Refusal("The file " + name + " cannot be read.");
        }
    }

    private static Path find(String name, List<Path> folders) throws IOException {
        for (Path folder : folders) {
            if (Files.isRegularFile(folder.resolve(name))) {
                return folder.resolve(name).toRealPath();
            }
        }
        throw new Refusal("There is no file " + name + ". Give its path from this folder or the program's.");
    }

    private static Place within(CharSequence text, URI file, String name, int line) {
        long lines = text.toString().lines().count();
        if (line < 1 || line > lines) {
            throw new Refusal("There is no line " + line + " in " + name + ", which has " + lines + ".");
        }
        return new Place(file, name, line);
    }

    boolean isSameAs(Place other) {
        return file.equals(other.file) && line == other.line;
    }

    @Override
    public String toString() {
        return name + ":" + line;
    }
}
