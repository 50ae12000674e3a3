package org.aleng.tools.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aleng.lang.syntax.Expression;
import org.aleng.shared.scope.Variable;

/** Finds where a name is defined, across files. */
public final class Symbols {
    private final Workspace workspace;
    private final boolean searchesLoaders;
    private final Map<SourceFile, Globals> globals = new HashMap<>();
    private final Map<SourceFile, Globals> exports = new HashMap<>();
    private final Map<SourceFile, List<SourceFile>> users = new HashMap<>();

    private Symbols(Workspace workspace, boolean searchesLoaders) {
        this.workspace = workspace;
        this.searchesLoaders = searchesLoaders;
    }

    public static Symbols of(Workspace workspace) {
        return new Symbols(workspace, true);
    }

    /** Takes each file for a whole program, which spares the search of the workspace for files that load it. */
    public static Symbols ignoringLoaders(Workspace workspace) {
        return new Symbols(workspace, false);
    }

    public Workspace workspace() {
        return workspace;
    }

    /** The top level of a file, however it comes to run. */
    public Globals globals(SourceFile file) {
        return globals.computeIfAbsent(file, unused -> {
            List<SourceFile> starts = new ArrayList<>(List.of(file));
            for (SourceFile other : neighbours(file)) {
                if (exports(other).files().contains(file)) {
                    starts.add(other);
                }
            }
            return new Globals(workspace, starts);
        });
    }

    /** The top level of a file that is run or imported. */
    public Globals exports(SourceFile file) {
        return exports.computeIfAbsent(file, unused -> new Globals(workspace, List.of(file)));
    }

    /** Whether a file that imports this one may reach in and assign one of its globals. */
    public boolean mayBeSetFromOutside(SourceFile file, String name) {
        return users.computeIfAbsent(file, this::importers).stream().anyMatch(user -> user.mayChangeMember(name));
    }

    /** Whether any file that could run along with this one may set a member of this name, on whatever value. */
    public boolean mayAnyoneChangeMember(SourceFile file, String name) {
        return companions(file).anyMatch(other -> other.mayChangeMember(name));
    }

    /** The files that could run along with this one, itself included. */
    public Stream<SourceFile> companions(SourceFile file) {
        return Stream.concat(globals(file).files().stream(), neighbours(file).stream());
    }

    /** Whether a file that shares this one's top level, or imports it, spells the name of one of its globals. */
    public boolean mayBeUsedFromOutside(SourceFile file, String name) {
        return Stream.concat(globals(file).files().stream(), users.computeIfAbsent(file, this::importers).stream())
                .filter(other -> !other.equals(file))
                .flatMap(other -> other.all(Expression.Name.class).stream())
                .anyMatch(mention -> mention.text().equals(name));
    }

    private List<SourceFile> importers(SourceFile file) {
        return neighbours(file).stream().filter(other -> imports(other, file)).toList();
    }

    private boolean imports(SourceFile importer, SourceFile file) {
        return importer.requests().stream()
                .anyMatch(request -> importer.parent(request) instanceof Expression.Import
                        && workspace.target(importer, request) instanceof Target.Source source
                        && exports(source.file()).files().contains(file));
    }

    private List<SourceFile> neighbours(SourceFile file) {
        return searchesLoaders ? workspace.neighbours(file) : List.of();
    }

    /** Whether a variable is a global when the code runs, as {@code n} is in {@code n += 1} if a module has one. */
    public boolean isGlobal(SourceFile file, Variable variable) {
        return variable.isGlobal()
                || (file.resolution().yieldsToGlobal(variable) && globals(file).isDefined(variable.name()));
    }

    /** Every place that declares or assigns a variable. There is none for a built-in. */
    public List<Definition> definitions(SourceFile file, Variable variable) {
        return isGlobal(file, variable) ? globals(file).definitions(variable.name()) : Definition.all(file, variable);
    }
}
