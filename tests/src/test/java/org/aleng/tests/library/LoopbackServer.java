package org.aleng.tests.library;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.net.ServerSocketFactory;
import javax.net.ssl.SSLServerSocket;

/** A server on this machine that answers as a test tells it to, however wrongly, and keeps what it was asked. */
final class LoopbackServer implements AutoCloseable {
    private static final Pattern LENGTH = Pattern.compile("(?i)\r\ncontent-length: (\\d+)");

    /** Each whole, with its bytes as Latin-1. */
    final BlockingQueue<String> requests = new LinkedBlockingQueue<>();

    /** Gets a permit for each answer that the client hung up on. */
    final Semaphore hangUps = new Semaphore(0);

    private final ServerSocket socket;
    private final Map<String, Answer> answers = new ConcurrentHashMap<>();

    @FunctionalInterface
    interface Answer {
        void write(OutputStream out) throws IOException, InterruptedException;
    }

    LoopbackServer() throws IOException {
        this(ServerSocketFactory.getDefault());
    }

    LoopbackServer(ServerSocketFactory sockets) throws IOException {
        socket = sockets.createServerSocket(0, 50, InetAddress.getLoopbackAddress());
        inBackground(this::accept);
    }

    String url() {
        return (socket instanceof SSLServerSocket ? "https" : "http") + "://127.0.0.1:" + socket.getLocalPort();
    }

    void on(String path, Answer answer) {
        answers.put(path, answer);
    }

    void on(String path, int status, byte[] body, String... headers) {
        on(path, out -> {
            out.write(head(
                    status,
                    Stream.concat(Stream.of("Content-Length: " + body.length), Stream.of(headers))
                            .toArray(String[]::new)));
            out.write(body);
        });
    }

    void on(String path, int status, String body, String... headers) {
        on(path, status, body.getBytes(StandardCharsets.UTF_8), headers);
    }

    static byte[] head(int status, String... headers) {
        String lines = Stream.of(headers).map(header -> header + "\r\n").collect(Collectors.joining());
        return ("HTTP/1.1 " + status + " X\r\nConnection: close\r\n" + lines + "\r\n").getBytes(StandardCharsets.UTF_8);
    }

    private void accept() {
        try {
            while (true) {
                Socket client = socket.accept();
                inBackground(() -> serve(client));
            }
        } catch (IOException e) {
            // The test has closed the server.
        }
    }

    private void serve(Socket client) {
        try (client) {
            DataInputStream in = new DataInputStream(client.getInputStream());
            StringBuilder request = new StringBuilder();
            while (request.indexOf("\r\n\r\n") < 0) {
                request.append((char) in.readUnsignedByte());
            }
            Matcher length = LENGTH.matcher(request);
            request.append(new String(
                    in.readNBytes(length.find() ? Integer.parseInt(length.group(1)) : 0), StandardCharsets.ISO_8859_1));
            requests.add(request.toString());
            String path = request.toString().replaceFirst("(?s)\\S+ ([^ ?]*).*", "$1");
            answers.getOrDefault(path, out -> out.write(head(204))).write(client.getOutputStream());
        } catch (IOException | InterruptedException e) {
            hangUps.release();
        }
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work);
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
