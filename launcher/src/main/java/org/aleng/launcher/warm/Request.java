package org.aleng.launcher.warm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aleng.launcher.options.Commands;

/**
 * A run that a client asks for.
 *
 * @param surroundings a digest of what the server cannot take over from the client
 * @param terminals which of its streams are terminals
 * @param controllingInput whether standard input is the terminal that controls the client's job
 * @param arguments as those of {@code aleng}, whichever command was typed
 */
record Request(
        String surroundings,
        Path folder,
        int umask,
        String terminals,
        boolean controllingInput,
        List<String> arguments,
        Map<String, String> environment) {
    private static final int FIRST_ARGUMENT = 8;

    static Request of(List<String> words) throws IOException {
        try {
            int end = FIRST_ARGUMENT + Integer.parseInt(words.get(FIRST_ARGUMENT - 1));
            List<String> arguments = Commands.translate(words.get(2), words.subList(FIRST_ARGUMENT, end));
            Map<String, String> environment = new HashMap<>();
            for (String variable : words.subList(end, words.size())) {
                int equals = variable.indexOf('=');
                if (equals > 0) {
                    environment.putIfAbsent(variable.substring(0, equals), variable.substring(equals + 1));
                }
            }
            return new Request(
                    words.get(1),
                    Path.of(words.get(3)),
                    Integer.parseInt(words.get(4)),
                    words.get(5),
                    !words.get(6).isEmpty(),
                    arguments,
                    environment);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new IOException("a malformed request", e);
        }
    }
}
