package org.aleng.tools.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.aleng.shared.source.Span;
import org.aleng.tools.analysis.ParsedFiles;
import org.aleng.tools.analysis.SourceFile;
import org.aleng.tools.analysis.Workspace;
import org.aleng.tools.files.SourcePaths;
import org.eclipse.lsp4j.Location;

/** What the editor has open: its folders, and its documents with their unsaved text. */
final class Editor {
    /** The version is the editor's own count of changes. */
    record Document(SourceFile file, int version) {}

    private final ParsedFiles parsed = new ParsedFiles();
    private final List<Path> folders = new ArrayList<>();
    private final Map<String, Document> documents = new LinkedHashMap<>();

    /** Documents that are no files lie in a folder that does not exist, so that they have no neighbours. */
    private final Path nowhere = Path.of("aleng-" + UUID.randomUUID()).toAbsolutePath();

    private Abilities abilities = Abilities.UNSTATED;

    Abilities abilities() {
        return abilities;
    }

    void describe(Abilities stated) {
        this.abilities = stated;
    }

    void addFolder(String uri) {
        folders.add(path(uri));
    }

    void removeFolder(String uri) {
        folders.remove(path(uri));
    }

    void update(String uri, int version, String text) {
        documents.put(uri, new Document(parsed.hold(path(uri), text), version));
    }

    void close(String uri) {
        Document closed = documents.remove(uri);
        if (closed != null) {
            parsed.release(closed.file().path());
        }
    }

    Map<String, Document> documents() {
        return documents;
    }

    List<Path> folders() {
        return folders;
    }

    /** The files as they are now. It serves one request, so changes on the disk need no notice. */
    Workspace workspace() {
        return new Workspace(parsed, folders);
    }

    /** Spelled as the editor spells it, if the file is open. */
    String uri(SourceFile file) {
        return documents.keySet().stream()
                .filter(uri -> documents.get(uri).file().path().equals(file.path()))
                .findFirst()
                .orElseGet(() -> file.path().toUri().toString());
    }

    Location location(SourceFile file, Span span) {
        return new Location(uri(file), Positions.range(file, span));
    }

    Path path(String uri) {
        try {
            // Some editors leave spaces and letters beyond ASCII unescaped.
            String local =
                    uri.replaceFirst("(?i)^file://localhost/", "file:///").replace(" ", "%20");
            return SourcePaths.real(Path.of(URI.create(URI.create(local).toASCIIString())));
        } catch (IllegalArgumentException | FileSystemNotFoundException e) {
            return nowhere.resolve(UUID.nameUUIDFromBytes(uri.getBytes(UTF_8)).toString());
        }
    }
}
