package org.aleng.lang.builtins.system;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.aleng.lang.builtins.files.FileAccess;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.Printer;
import org.aleng.shared.ScriptContext;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.library.Library;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** {@code std/os}. */
public final class OsModule {
    public static final Library LIBRARY = new Library(
            "std/os",
            "The program's surroundings. A host's refusal is an `IOError` that names the missing permission.",
            List.of(OsModuleFactory.getFactories()),
            new Library.Constant(
                    "Args", "The list of the words that follow the script on the command line.", OsModule::arguments));

    private OsModule() {}

    private static Object arguments(ScriptContext context) {
        return AlengList.of(Arrays.stream(context.env().getApplicationArguments())
                .map(Strings::of)
                .toList());
    }

    @Builtin(
            signature = "Env(name: String, default?)",
            help = "Gives the value of an environment variable. If it is not set, it gives the default, or null.")
    abstract static class Env extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        Object read(TruffleString name, Object otherwise) {
            Map<String, String> environment = context().env().getEnvironment();
            // Truffle has no word for a refusal here, other than to give no variable at all.
            if (environment.isEmpty()) {
                throw fail(
                                ErrorKind.IO,
                                "Cannot read the variable {value}: the host has not given permission to see the environment"
                                        + " (allowEnvironmentAccess).",
                                name)
                        .hint(FileAccess.REFUSAL_HINT);
            }
            String value = environment.get(Strings.toJava(name));
            limits().checkString(value == null ? 0 : value.codePointCount(0, value.length()), this);
            return value == null ? otherwise : Strings.of(value);
        }
    }

    @Builtin(
            signature = "Run(command: List, options?: Map)",
            returns = "Map",
            help =
                    "Runs a program, waits for it, and gives a map of its `status`, `output` and `error`, the"
                            + " last two decoded as `ReadFile` would. The list is the program and its arguments. No shell sees them,"
                            + " so they need no quoting. Options: `input` (text or `Bytes`), `folder`, `environment` (a map of changes, where null removes a variable),"
                            + " `timeout` in seconds, `terminal` (the program uses the process's own three streams), `encoding`, `keepLineEnds`, and `binary` for an `output` of `Bytes`.")
    abstract static class Run extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        Object run(AlengList command, Object options) {
            if (command.size == 0) {
                throw fail(ErrorKind.VALUE, "'Run' needs a program to run, but got an empty list.");
            }
            String[] words = new String[command.size];
            for (int i = 0; i < words.length; i++) {
                Object word = command.get(i);
                if (!(word instanceof TruffleString || Numbers.isNumber(word))) {
                    throw fail(ErrorKind.TYPE, "'Run' needs a String or a Number for each word, but got {type}.", word);
                }
                words[i] = Printer.print(word, this);
            }
            return new Subprocess(words, options, this).run();
        }
    }
}
