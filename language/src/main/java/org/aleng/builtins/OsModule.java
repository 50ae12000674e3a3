package org.aleng.builtins;

import java.util.Arrays;
import java.util.List;
import org.aleng.runtime.ScriptContext;
import org.aleng.runtime.Strings;
import org.aleng.runtime.functions.Library;
import org.aleng.values.AlengList;

/** {@code std/os}. */
final class OsModule {
    static final Library LIBRARY = new Library(
            "std/os",
            "The program's surroundings.",
            List.of(),
            new Library.Constant(
                    "Args", "The list of the words that follow the script on the command line.", OsModule::arguments));

    private OsModule() {}

    private static Object arguments(ScriptContext context) {
        return AlengList.of(Arrays.stream(context.env().getApplicationArguments())
                .map(Strings::of)
                .toList());
    }
}
