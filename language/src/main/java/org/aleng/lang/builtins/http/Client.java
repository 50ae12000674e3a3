package org.aleng.lang.builtins.http;

import java.net.http.HttpClient;
import org.aleng.shared.ScriptContext;
import org.aleng.shared.errors.LocatedNode;

/**
 * A context's HTTP client. It keeps idle connections until the context ends, but no cookies and no credentials. It leaves
 * redirects alone, since it would pass on a script's headers.
 */
final class Client implements ScriptContext.Holding {
    private final HttpClient client = create();

    /** Before Java 21 a client cannot be closed, and one for each context would leave a thread behind for each. */
    private static final class Shared {
        static final HttpClient CLIENT = create();
    }

    static HttpClient of(LocatedNode at) {
        return AutoCloseable.class.isAssignableFrom(HttpClient.class)
                ? at.context().state(Client.class, Client::new).client
                : Shared.CLIENT;
    }

    private static HttpClient create() {
        return HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    }

    /** Not {@code close}, which waits for the client's thread. */
    @Override
    public void release() {
        try {
            HttpClient.class.getMethod("shutdownNow").invoke(client);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("HttpClient.shutdownNow", e);
        }
    }
}
