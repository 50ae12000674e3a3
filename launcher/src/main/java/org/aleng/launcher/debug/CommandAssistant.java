package org.aleng.launcher.debug;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.aleng.launcher.prompt.Assistant;

/** Completes the debugger's commands, and the names of files. */
final class CommandAssistant implements Assistant {
    private final Path folder;

    CommandAssistant(Path folder) {
        this.folder = folder;
    }

    @Override
    public boolean isInWord(char character) {
        return !Character.isWhitespace(character);
    }

    @Override
    public Collection<String> completions(String before, String word) {
        if (before.isBlank()) {
            return Command.words();
        }
        Words typed = Words.of(before);
        Command command = Command.find(typed.first());
        if (command == Command.LOAD
                || (command == Command.BREAKPOINT && typed.rest().equals("set"))) {
            return files(word.substring(0, word.lastIndexOf('/') + 1));
        }
        return command != null && typed.rest().isEmpty() ? command.actions() : List.of();
    }

    private List<String> files(String parent) {
        List<String> names = new ArrayList<>();
        File[] entries = (parent.startsWith("/") ? new File(parent) : new File(folder.toFile(), parent)).listFiles();
        for (File entry : entries == null ? new File[0] : entries) {
            names.add(parent + entry.getName() + (entry.isDirectory() ? "/" : ""));
        }
        return names;
    }
}
