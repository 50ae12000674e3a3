package org.aleng.tools.check;

import java.util.List;
import org.aleng.tools.analysis.SourceFile;
import org.aleng.tools.analysis.Symbols;
import org.aleng.tools.analysis.Values;
import org.aleng.tools.analysis.Workspace;

/** Finds the faults of a file without running it. What it cannot be sure of, it does not call an error. */
public final class Checker {
    private final Values alone;
    private final Values inWorkspace;

    public Checker(Workspace workspace) {
        this.alone = Values.certain(Symbols.ignoringLoaders(workspace));
        this.inWorkspace = Values.certain(Symbols.of(workspace));
    }

    public List<Finding> check(SourceFile file) {
        if (!file.syntaxErrors().isEmpty()) {
            return file.syntaxErrors().stream()
                    .map(error -> new Finding("SyntaxError", error, false))
                    .toList();
        }
        // Knowing who loads a file costs a search of the workspace, and can only excuse findings.
        return check(file, alone).isEmpty() ? List.of() : check(file, inWorkspace);
    }

    private static List<Finding> check(SourceFile file, Values values) {
        Findings findings = new Findings(file);
        new NameRules(file, values, findings).check();
        new CallRules(file, values, findings).check();
        new LocalRules(file, findings).check();
        new FlowRules(file, values, findings).check();
        return findings.inTextOrder();
    }
}
