package org.aleng.lang.builtins.args;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.source.SourceSection;
import java.util.List;
import java.util.stream.IntStream;
import org.aleng.lang.builtins.options.Options;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.AlengMap;
import org.aleng.lang.values.Printer;
import org.aleng.shared.errors.ExitException;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.library.Library;

/** {@code std/args}. */
public final class ArgsModule {
    public static final Library LIBRARY = new Library(
            "std/args",
            "A script's command line. [Commands with flags](args.md) has an example and all the settings.",
            List.of(ArgsModuleFactory.getFactories()));

    private static final int WRONG_USE = 2;

    private ArgsModule() {}

    @Builtin(
            signature = "Parse(arguments: Map, options?: Map)",
            returns = "Map",
            help =
                    "Gives a map of the command line's values. Each key declares a positional argument, as in `\"file\"`, or a flag, as in"
                            + " `\"-n, --top\"`. Its value is the default, or a map of `default`, `type`, `help`, `choices`, `many` and `required`."
                            + " `--help` prints the help and exits; a wrong command line prints a message and exits with status 2."
                            + " Options: `description`, `name`, and `words` to read in place of the command line.")
    abstract static class Parse extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        AlengMap parse(AlengMap declarations, Object given) {
            Options options = Options.of("Parse", given, this, "description", "name", "words");
            CommandSyntax command = new CommandSyntax(
                    options.text("name", scriptName()), options.text("description", ""), declarations, this);
            WordReader reader = new WordReader(command, words(options.list("words")), this);
            if (reader.asksForHelp()) {
                context().console().print(command.help(), this);
                throw new ExitException(0, this);
            }
            try {
                return reader.read();
            } catch (UsageException e) {
                context()
                        .console()
                        .printError(command.name + ": " + e.getMessage() + "\n" + command.usage() + "\n", this);
                throw new ExitException(WRONG_USE, this);
            }
        }

        private List<String> words(AlengList given) {
            return given == null
                    ? List.of(context().env().getApplicationArguments())
                    : IntStream.range(0, given.size)
                            .mapToObj(i -> Printer.print(given.get(i), this))
                            .toList();
        }

        /** Of the file that makes the call, without its folder. */
        private String scriptName() {
            SourceSection call = getEncapsulatingSourceSection();
            String path = call == null ? "script" : call.getSource().getName();
            return path.substring(path.lastIndexOf('/') + 1);
        }
    }
}
