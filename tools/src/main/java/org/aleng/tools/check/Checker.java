package org.aleng.tools.check;

import java.util.List;
import org.aleng.tools.analysis.SourceFile;
import org.aleng.tools.analysis.Symbols;
import org.aleng.tools.analysis.Values;
import org.aleng.tools.analysis.Workspace;

/** Finds the faults of a file without running it. What it cannot be sure of, it does not call an error. */
public final class Checker {
    private final Rules alone;
    private final Rules inWorkspace;

    public Checker(Workspace workspace) {
        this.alone = new Rules(Symbols.ignoringLoaders(workspace));
        this.inWorkspace = new Rules(Symbols.of(workspace));
    }

    public List<Finding> check(SourceFile file) {
        if (!file.syntaxErrors().isEmpty()) {
            return file.syntaxErrors().stream()
                    .map(error -> new Finding("SyntaxError", error, false, List.of()))
                    .toList();
        }
        // Knowing who loads a file costs a search of the workspace, and can only excuse findings.
        return alone.check(file).isEmpty() ? List.of() : inWorkspace.check(file);
    }

    /** Errors rest on what is written out alone, so sharper inference never fails a project that passed. */
    private record Rules(Values written, Values inferred) {
        Rules(Symbols symbols) {
            this(Values.written(symbols), Values.inferred(symbols));
        }

        List<Finding> check(SourceFile file) {
            Findings findings = new Findings(file);
            new NameRules(file, written, findings).check();
            new CallRules(file, written, inferred, findings).check();
            new TypeRules(file, inferred, findings).check();
            new ShapeRules(file, inferred, findings).check();
            new LocalRules(file, findings).check();
            new ScratchRule(file, written.symbols(), findings).check();
            new FlowRules(file, written, findings).check();
            new RangeRule(file, written.symbols(), findings).check();
            new HabitRules(file, inferred, findings).check();
            new LayoutRules(file, findings).check();
            return findings.inTextOrder();
        }
    }
}
