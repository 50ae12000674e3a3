package org.aleng.tools.lsp;

import java.util.List;
import org.aleng.lang.syntax.Expression.Name;
import org.aleng.lang.syntax.Expression.StringLiteral;
import org.aleng.shared.source.Span;
import org.aleng.tools.analysis.Definition;
import org.aleng.tools.analysis.Target;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Go to definition, and find references. */
record Navigation(Editor editor, Cursor cursor) {
    List<Location> definition() {
        StringLiteral request = cursor.request();
        if (request != null) {
            return module(cursor.meanings().symbols().workspace().target(cursor.file(), request));
        }
        Name name = cursor.name();
        if (name == null) {
            return List.of();
        }
        List<Definition> certain = cursor.meanings().definitions(cursor.file(), name);
        List<Definition> places = certain.isEmpty() ? cursor.meanings().candidates(cursor.file(), name) : certain;
        return places.stream()
                .limit(certain.isEmpty() ? places.size() : 1)
                .map(place -> editor.location(place.file(), place.name().span()))
                .toList();
    }

    private List<Location> module(Target target) {
        if (target instanceof Target.Source source) {
            return List.of(editor.location(source.file(), new Span(0, 0)));
        } else if (target instanceof Target.Opaque other) {
            Position start = new Position(0, 0);
            return List.of(new Location(other.path().toUri().toString(), new Range(start, start)));
        }
        return List.of();
    }

    List<Location> references(boolean withDeclaration) {
        Name name = cursor.name();
        if (name == null) {
            return List.of();
        }
        List<Location> leftOut = withDeclaration ? List.of() : definition();
        return References.of(cursor.file(), name, cursor.meanings()).stream()
                .map(mention -> editor.location(mention.file(), mention.name().span()))
                .filter(location -> !leftOut.contains(location))
                .toList();
    }
}
