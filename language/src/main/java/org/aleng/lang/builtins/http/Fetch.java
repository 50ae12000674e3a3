package org.aleng.lang.builtins.http;

import com.oracle.truffle.api.strings.TruffleString;
import java.io.IOException;
import java.net.ConnectException;
import java.net.ProtocolException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.UnresolvedAddressException;
import java.security.cert.CertificateException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import javax.net.ssl.SSLException;
import org.aleng.lang.builtins.files.FileAccess;
import org.aleng.lang.builtins.options.Options;
import org.aleng.lang.values.AlengMap;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.Messages;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.system.ScriptOptions;
import org.aleng.shared.system.Waiting;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** One call of {@code std/http}: a request and its redirects, under one deadline. Nothing else touches the network. */
final class Fetch {
    private static final double TIMEOUT = 30;
    private static final int MOST_BYTES = 100_000_000;
    private static final int MOST_REDIRECTS = 20;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    private final LocatedNode at;
    private final long start = System.nanoTime();
    private final double timeout;
    private final int mostBytes;
    private final int mostRedirects;
    private final boolean checks;
    private Request request;

    private Fetch(Request request, Options options, LocatedNode at) {
        this.request = request;
        this.at = at;
        timeout = options.positive("timeout", TIMEOUT);
        // The body arrives on another thread, where no meter sees it, and is then kept as bytes and as text.
        long memory = at.context().env().getOptions().get(ScriptOptions.MAX_MEMORY);
        int ceiling = (int) Math.min(at.limits().stringLength(), memory == 0 ? Long.MAX_VALUE : memory / 2);
        mostBytes = Math.min(options.whole("maxBytes", 0, MOST_BYTES), ceiling);
        mostRedirects = options.whole("redirects", 0, MOST_REDIRECTS);
        checks = options.flag("check", false);
    }

    static AlengMap run(String function, String method, TruffleString url, Object given, LocatedNode at) {
        Options options = Options.of(
                function,
                given,
                at,
                "query",
                "headers",
                "user",
                "password",
                "body",
                "json",
                "form",
                "timeout",
                "maxBytes",
                "redirects",
                "check");
        return new Fetch(new RequestReader(options, at).read(method, url), options, at).run();
    }

    private AlengMap run() {
        if (!at.context().env().isSocketIOAllowed()) {
            throw failure(
                            ErrorKind.IO,
                            "the host has not given permission to use the network (allowIO, with allowHostSocketAccess)")
                    .hint(FileAccess.REFUSAL_HINT);
        }
        at.context().console().flush(at);
        try {
            HttpResponse<byte[]> response = lastResponse();
            if (checks && response.statusCode() >= 400) {
                throw failure(ErrorKind.IO, "the server answered with status " + response.statusCode())
                        .hint("Without the option 'check', the script gets the response and its text.");
            }
            return Responses.toMap(response, BoundedBody.unpacked(response, mostBytes, at), at);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private HttpResponse<byte[]> lastResponse() throws IOException {
        for (int redirects = 0; ; redirects++) {
            HttpResponse<byte[]> response = send();
            String location = response.headers()
                    .firstValue("location")
                    .map(Responses::headerText)
                    .orElse(null);
            if (mostRedirects == 0 || location == null || !REDIRECTS.contains(response.statusCode())) {
                return response;
            }
            URI target = Urls.resolve(request.url(), location);
            if (target == null) {
                throw failure(
                        ErrorKind.IO, "it redirects to " + Strings.quote(location) + ", which is not a web address");
            } else if (Urls.isSecure(request.url()) && !Urls.isSecure(target)) {
                throw failure(ErrorKind.IO, "it redirects from HTTPS to plain HTTP");
            } else if (redirects == mostRedirects) {
                throw failure(ErrorKind.IO, "it still redirects after " + Messages.count(redirects, "redirect"))
                        .hint("The option 'redirects' sets this limit.");
            }
            request = request.redirected(response.statusCode(), target);
        }
    }

    private HttpResponse<byte[]> send() throws IOException {
        HttpRequest.Builder builder = HttpRequest.newBuilder(request.url());
        if (request.body() != null || !request.method().equals("GET")) {
            builder.method(
                    request.method(),
                    request.body() == null
                            ? HttpRequest.BodyPublishers.noBody()
                            : HttpRequest.BodyPublishers.ofByteArray(request.body()));
        }
        request.headers().forEach(builder::header);
        Future<HttpResponse<byte[]>> pending =
                Client.of(at).sendAsync(builder.build(), head -> new BoundedBody(mostBytes));
        try {
            return Waiting.until(at, () -> await(pending));
        } finally {
            // After a time-out or an interrupt, this closes the connection.
            pending.cancel(true);
        }
    }

    private <T> T await(Future<T> pending) throws InterruptedException, IOException {
        try {
            return pending.get((long) (timeout * 1e9) - (System.nanoTime() - start), TimeUnit.NANOSECONDS);
        } catch (TimeoutException | ExecutionException e) {
            throw new IOException(e);
        }
    }

    /** The client wraps the true cause in several others, and often gives no message. */
    private ScriptError failure(IOException failure) {
        List<Throwable> causes = Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .toList();
        Predicate<Class<?>> is = type -> causes.stream().anyMatch(type::isInstance);
        String detail = causes.stream()
                .map(Throwable::getMessage)
                .filter(Objects::nonNull)
                .reduce("no reason given", (outer, inner) -> inner);
        if (is.test(TimeoutException.class)) {
            return failure(ErrorKind.IO, "it did not finish within " + Numbers.print(timeout) + " s")
                    .hint("The option 'timeout' sets this limit.");
        } else if (is.test(BoundedBody.TooLargeException.class)) {
            return failure(ErrorKind.LIMIT, "the body is larger than " + mostBytes + " bytes")
                    .hint("The option 'maxBytes' sets this limit, up to MaxStringLength and half of MaxMemory.");
        } else if (is.test(OutOfMemoryError.class)) {
            return failure(ErrorKind.LIMIT, "the body does not fit in memory");
        } else if (is.test(UnresolvedAddressException.class)) {
            return failure(ErrorKind.IO, "no server of that name was found");
        } else if (is.test(ConnectException.class)) {
            return failure(ErrorKind.IO, "the server refused the connection or cannot be reached");
        } else if (is.test(CertificateException.class)) {
            return failure(ErrorKind.IO, "the server's certificate cannot be trusted (" + detail + ")")
                    .hint("Java's property javax.net.ssl.trustStore names other authorities to trust.");
        } else if (is.test(SSLException.class)) {
            return failure(ErrorKind.IO, "the secure connection failed (" + detail + ")");
        } else if (is.test(ProtocolException.class) || is.test(IllegalArgumentException.class)) {
            return failure(ErrorKind.IO, "the answer is not valid HTTP");
        }
        return failure(
                ErrorKind.IO,
                failure instanceof ZipException ? detail : "the connection broke before the answer was complete");
    }

    /** The query is left out, as it often holds a key. */
    private ScriptError failure(ErrorKind kind, String reason) {
        return at.fail(kind, "Cannot fetch {}: {}.", request.url().toString().replaceFirst("\\?.*", "?..."), reason);
    }
}
