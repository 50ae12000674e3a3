package org.aleng.lang.builtins.http;

import com.oracle.truffle.api.TruffleSafepoint;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.aleng.shared.errors.LocatedNode;

/** Collects a response's body on the client's thread, and hangs up once it passes a bound. */
final class BoundedBody implements HttpResponse.BodySubscriber<byte[]> {
    private static final int PIECE = 1 << 16;

    private final CompletableFuture<byte[]> whole = new CompletableFuture<>();
    private final int bound;
    private byte[] bytes = {};
    private int length;
    private Flow.Subscription subscription;

    /** Tells the bound's breach from the network's failures. */
    @SuppressWarnings("serial")
    static final class TooLargeException extends IOException {}

    BoundedBody(int bound) {
        this.bound = bound;
    }

    /** Undoes the compression that a response declares. The bound holds for the result. */
    static byte[] unpacked(HttpResponse<byte[]> response, int bound, LocatedNode at) throws IOException {
        String coding =
                response.headers().firstValue("content-encoding").orElse("").toLowerCase(Locale.ROOT);
        if (response.body().length == 0 || !List.of("gzip", "x-gzip", "deflate").contains(coding)) {
            return response.body();
        }
        InputStream packed = new ByteArrayInputStream(response.body());
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (InputStream in =
                coding.equals("deflate") ? new InflaterInputStream(packed) : new GZIPInputStream(packed)) {
            for (byte[] piece = in.readNBytes(PIECE); piece.length > 0; piece = in.readNBytes(PIECE)) {
                TruffleSafepoint.poll(at);
                if (piece.length > bound - out.size()) {
                    throw new TooLargeException();
                }
                out.write(piece);
            }
        } catch (ZipException | EOFException e) {
            throw new ZipException("the body is not the " + coding + " data that the server says it is");
        }
        return out.toByteArray();
    }

    @Override
    public CompletionStage<byte[]> getBody() {
        return whole;
    }

    @Override
    public void onSubscribe(Flow.Subscription given) {
        subscription = given;
        subscription.request(Long.MAX_VALUE);
    }

    @Override
    public void onNext(List<ByteBuffer> pieces) {
        for (ByteBuffer piece : pieces) {
            int count = piece.remaining();
            if (count > bound - length) {
                whole.completeExceptionally(new TooLargeException());
                subscription.cancel();
                return;
            } else if (count > bytes.length - length) {
                bytes = Arrays.copyOf(bytes, Math.min(bound, Math.max(length + count, 2 * length)));
            }
            piece.get(bytes, length, count);
            length += count;
        }
    }

    @Override
    public void onError(Throwable failure) {
        whole.completeExceptionally(failure);
    }

    @Override
    public void onComplete() {
        whole.complete(Arrays.copyOf(bytes, length));
    }
}
