package org.aleng.lang.builtins.parallel;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import java.util.List;
import org.aleng.lang.builtins.options.Options;
import org.aleng.lang.values.AlengClass;
import org.aleng.lang.values.AlengList;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.library.Library;

/** {@code std/parallel}. */
public final class ParallelModule {
    public static final Library LIBRARY = new Library(
            "std/parallel",
            "Work on all processors. See [Parallel work](language.md#parallel-work).",
            List.of(ParallelModuleFactory.getFactories()));

    private ParallelModule() {}

    @Builtin(
            signature = "Map(items: List, function, options?: Map)",
            returns = "List",
            help =
                    "Gives a new list of the function's result for each item, in their order. The function must be at the top level of an"
                            + " imported module, and gets and gives copies. The option `workers` defaults to the number of processors.")
    abstract static class MapItems extends BuiltinNode.Ternary {
        @Specialization
        @TruffleBoundary
        AlengList map(AlengList items, Object function, Object options) {
            int workers = Options.of("Map", options, this, "workers")
                    .whole("workers", 1, Runtime.getRuntime().availableProcessors());
            ModuleMember member = function instanceof AlengClass ? null : ModuleMember.find(function, this);
            if (member == null) {
                throw fail(
                                ErrorKind.TYPE,
                                "'Map' needs a top-level function of an imported module, but got {}.",
                                ModuleMember.describe(function, this))
                        .hint(
                                "Each worker imports the function for itself. Define it in a file such as work.aleng, write"
                                        + " 'work = Import \"work\"', and pass 'work.Score'. Put what else it needs into the items.");
            }
            return new Job(items, member, this).run(workers);
        }
    }
}
