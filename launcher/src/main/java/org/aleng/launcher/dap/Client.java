package org.aleng.launcher.dap;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** The editor at the other end, which may not be there yet or any more, and its way of naming places. */
final class Client {
    private final List<com.oracle.truffle.api.source.Source> withoutFile = new CopyOnWriteArrayList<>();
    private volatile IDebugProtocolClient remote;
    private volatile int firstLine = 1;
    private volatile int firstColumn = 1;
    private volatile boolean usesUris;

    /** Null when it has gone. */
    void connect(IDebugProtocolClient editor) {
        remote = editor;
    }

    void introduce(InitializeRequestArguments hello) {
        firstLine = Boolean.FALSE.equals(hello.getLinesStartAt1()) ? 0 : 1;
        firstColumn = Boolean.FALSE.equals(hello.getColumnsStartAt1()) ? 0 : 1;
        usesUris = "uri".equals(hello.getPathFormat());
    }

    void tell(Consumer<IDebugProtocolClient> event) {
        IDebugProtocolClient editor = remote;
        if (editor != null) {
            event.accept(editor);
        }
    }

    void show(String category, String text) {
        OutputEventArguments output = new OutputEventArguments();
        output.setCategory(category);
        output.setOutput(text);
        tell(editor -> editor.output(output));
    }

    /** What to add to one of our line numbers to get the editor's. */
    int lineShift() {
        return firstLine - 1;
    }

    int columnShift() {
        return firstColumn - 1;
    }

    /** Code without a file gets a number, by which the editor asks for its text. */
    Source describe(com.oracle.truffle.api.source.Source source) {
        Source described = new Source();
        described.setName(source.getName());
        if (source.getPath() != null) {
            described.setPath(
                    usesUris
                            ? source.getURI().toString()
                            : Path.of(source.getURI()).toString());
        } else {
            if (!withoutFile.contains(source)) {
                withoutFile.add(source);
            }
            described.setSourceReference(withoutFile.indexOf(source) + 1);
        }
        return described;
    }

    com.oracle.truffle.api.source.Source numbered(int reference) {
        if (reference < 1 || reference > withoutFile.size()) {
            throw refusal("There is no source with the number " + reference + ".");
        }
        return withoutFile.get(reference - 1);
    }

    /** As the program knows the source, which is by its path without links. */
    URI locate(Source source) {
        if (source.getSourceReference() != null && source.getSourceReference() > 0) {
            return numbered(source.getSourceReference()).getURI();
        }
        String path = Objects.requireNonNullElse(source.getPath(), "");
        try {
            Path file = path.startsWith("file:") ? Path.of(URI.create(path).getPath()) : Path.of(path);
            return (Files.exists(file) ? file.toRealPath() : file.toAbsolutePath()).toUri();
        } catch (IOException | IllegalArgumentException e) {
            throw refusal("The path " + path + " cannot be used.");
        }
    }

    /** Answers a request with a failure that the editor shows. */
    static ResponseErrorException refusal(String message) {
        return new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, message, null));
    }
}
