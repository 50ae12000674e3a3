package org.aleng.tests.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.zip.GZIPOutputStream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.io.IOAccess;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The long waits only keep a failure from hanging. */
class HttpTest {
    private static final int PATIENCE = 60;

    private LoopbackServer server;
    private Host host;

    @BeforeEach
    void start() throws IOException {
        server = new LoopbackServer();
        host = new Host(builder -> builder.allowIO(
                IOAccess.newBuilder().allowHostSocketAccess(true).build()));
        host.context.eval("aleng", "Http = Import \"std/http\" url = \"" + server.url() + "\"");
        server.on("/slow", out -> {
            out.write(LoopbackServer.head(200));
            while (true) {
                out.write('x');
                Thread.sleep(10);
            }
        });
    }

    @AfterEach
    void stop() throws IOException {
        host.close();
        server.close();
    }

    private static void assertHolds(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> "<" + part + "> is not in <" + text + ">");
        }
    }

    private void assertHungUp() throws InterruptedException {
        assertTrue(server.hangUps.tryAcquire(PATIENCE, TimeUnit.SECONDS));
    }

    @Test
    void anAnswerHasItsStatusHeadersTextAndBytes() {
        server.on("/", 200, "{\"é\": 1}\r\n", "X-Tag: a", "X-Tag: b", "Set-Cookie: c=1", "Set-Cookie: d=2");
        assertEquals("[200, \"a, b\", \"c=1\\nd=2\", {\"é\": 1}, 11]", host.eval("""
                r = Http.Get(url)
                Return [r.status, r.headers["x-tag"], r.headers["set-cookie"], Json.Parse(r.text), r.bytes.length]"""));
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252, ISO-8859-1",
        "ISO-8859-15, \"latin9\"",
        "UTF-8, nonsense",
        "UTF-16, utf-8",
        "windows-1252, ''"
    })
    void textIsDecoded(String actual, String declared) {
        server.on(
                "/",
                200,
                "5 € café".getBytes(Charset.forName(actual)),
                "Content-Type: text/plain; charset=" + declared);
        assertEquals("5 € café", host.eval("Http.Get(url).text"));
    }

    @Test
    void anErrorStatusIsAnErrorOnlyOnRequest() {
        server.on("/", 404, "gone");
        server.on("/login", 401, "who?");
        assertEquals(
                "404gone401", host.eval("r = Http.Get(url) r.status + r.text + Http.Get(url + \"/login\").status"));
        assertEquals(
                "IOError: Cannot fetch " + server.url() + "/?...: the server answered with status 404.",
                host.error("Http.Get(url.Replace(\"//\", \"//ann:secret@\") + \"?key=secret\", {\"check\": True})"));
    }

    @Test
    void textStaysTextInAnAddress() {
        host.eval("""
                Http.Get(url + "/é b/100%/%2F" + Http.Escape("a/?") + "?x=[1]#top", {"query": {"q&": "a=b+c #", "n": [1, 2], "no": Null}})""");
        assertHolds(
                server.requests.remove(),
                "GET /%C3%A9%20b/100%25/%2Fa%2F%3F?x=%5B1%5D&q%26=a%3Db%2Bc%20%23&n=1&n=2 HTTP");
    }

    @Test
    void bodiesGoWithTheirTypes() {
        host.eval("""
                Http.Request("post", url, {"json": {"a": [1]}})
                Http.Request("PUT", url, {"form": {"a b": "&"}})
                Http.Request("PATCH", url, {"body": "é".Bytes(), "headers": {"Content-Type": "x/y", "Accept": Null}})""");
        assertHolds(server.requests.remove(), "POST / ", "application/json", "\r\n\r\n{\"a\":[1]}");
        assertHolds(server.requests.remove(), "PUT / ", "x-www-form-urlencoded", "\r\n\r\na%20b=%26");
        String last = server.requests.remove();
        assertHolds(last, "PATCH / ", "x/y", "\r\n\r\nÃ©");
        assertFalse(last.contains("octet-stream") || last.contains("Accept"), last);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Get(url, {\"headers\": {\"A\": \"b\\r\\nC: d\"}})",
                "Get(url, {\"headers\": {\"A: b\\r\\nC\": \"d\"}})",
                "Get(url, {\"headers\": {\"A\": \"€\"}})",
                "Get(url, {\"headers\": {\"Content-Length\": 1}})",
                "Request(\"GET / HTTP/1.1\\r\\n\", url)",
                "Request(url, \"GET\")",
                "Get(\"\")",
                "Get(\"http://\")",
                "Get(url + \"999999\")",
                "Get(url.Replace(\"http\", \"ftp\"))",
                "Get(url, {\"timout\": 1})",
                "Get(url, {\"timeout\": 0})",
                "Request(\"POST\", url, {\"body\": \"\", \"json\": 1})"
            })
    void aBadRequestIsNotSent(String call) {
        assertTrue(host.error("Http." + call).startsWith("ValueError"));
        assertNull(server.requests.peek());
    }

    @ParameterizedTest
    @CsvSource({"301, GET, false", "302, GET, false", "303, GET, false", "307, POST, true", "308, POST, true"})
    void aRedirectKeepsTheMethodIfItsStatusSaysSo(int status, String method, boolean keepsBody) {
        server.on("/a/b/old", status, "", "Location: ../né w?x=1#top");
        assertEquals(
                server.url() + "/a/n%C3%A9%20w?x=1",
                host.eval("Http.Request(\"POST\", url + \"/a/b/old\", {\"body\": \"data\"}).url"));
        String second = List.copyOf(server.requests).get(1);
        assertTrue(second.startsWith(method), second);
        assertEquals(keepsBody, second.endsWith("data"));
    }

    @Test
    void credentialsStayWithTheirServer() throws IOException {
        try (LoopbackServer other = new LoopbackServer()) {
            server.on("/", 302, "", "Location: /here");
            server.on("/here", 302, "", "Location: " + other.url());
            host.eval("""
                    Http.Get(url.Replace("//", "//ann:p%40ss@"), {"headers": {"Cookie": "secret", "X-Api-Key": "secret", "Accept": "x/y"}})""");
            assertHolds(
                    List.copyOf(server.requests).get(1), "Basic YW5uOnBAc3M=", "Cookie: secret", "X-Api-Key: secret");
            String elsewhere = other.requests.remove();
            assertHolds(elsewhere, "x/y");
            assertFalse(elsewhere.contains("secret") || elsewhere.contains("Basic"), elsewhere);
        }
    }

    @Test
    void redirectsEndAndStayOnTheWeb(@TempDir Path folder) {
        server.on("/", 302, "", "Location: ?again");
        server.on("/file", 302, "", "Location: " + folder.toUri());
        assertHolds(host.error("Http.Get(url)"), "still redirects after 20 redirects");
        assertEquals("302", host.eval("Http.Get(url, {\"redirects\": 0}).status"));
        assertHolds(host.error("Http.Get(url + \"/file\")"), "not a web address");
    }

    @Test
    void theTimeLimitCoversTheBody() throws InterruptedException {
        assertHolds(host.error("Http.Get(url + \"/slow\", {\"timeout\": 1})"), "IOError", "did not finish within 1 s");
        assertHungUp();
    }

    @Test
    void anEndlessBodyIsCutOff() throws InterruptedException {
        server.on("/", out -> {
            out.write(LoopbackServer.head(200));
            while (true) {
                out.write(new byte[1 << 14]);
            }
        });
        assertHolds(host.error("Http.Get(url, {\"maxBytes\": 1e6})"), "LimitError", "larger than 1000000 bytes");
        assertHungUp();
    }

    @Test
    void theBoundHoldsAfterUnpacking() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(new byte[100_000]);
        }
        server.on("/", 200, packed.toByteArray(), "Content-Encoding: gzip");
        server.on("/cut", 200, Arrays.copyOf(packed.toByteArray(), 50), "Content-Encoding: gzip");
        assertEquals("100000", host.eval("Http.Get(url, {\"maxBytes\": 100000}).text.length"));
        assertHolds(host.error("Http.Get(url, {\"maxBytes\": 99999})"), "LimitError");
        assertHolds(host.error("Http.Get(url + \"/cut\")"), "IOError", "not the gzip data");
    }

    @ParameterizedTest
    @CsvSource({
        "'', connection broke",
        "HTTP/1.1 200 OK|Content-Length: 9||half, connection broke",
        "HTTP/1.1 200 OK|Transfer-Encoding: chunked||4|half|, connection broke",
        "SSH-2.0||, not valid HTTP",
        "HTTP/1.1 200 OK|Content-Length: some||, not valid HTTP"
    })
    void aBrokenAnswerIsAnError(String answer, String reason) {
        server.on("/", out -> out.write(answer.replace("|", "\r\n").getBytes(StandardCharsets.UTF_8)));
        assertHolds(host.error("Http.Get(url)"), "IOError", reason);
    }

    @Test
    void anUntrustedServerGetsNothing(@TempDir Path folder) throws Exception {
        Path store = folder.resolve("keys");
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        assertEquals(
                0,
                new ProcessBuilder(
                                keytool,
                                "-genkeypair",
                                "-keyalg",
                                "EC",
                                "-dname",
                                "CN=test",
                                "-ext",
                                "san=ip:127.0.0.1",
                                "-keystore",
                                store.toString(),
                                "-storepass",
                                "password")
                        .start()
                        .waitFor());
        KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
        keys.init(KeyStore.getInstance(store.toFile(), "password".toCharArray()), "password".toCharArray());
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(keys.getKeyManagers(), null, null);
        try (LoopbackServer secure = new LoopbackServer(tls.getServerSocketFactory())) {
            assertHolds(host.error("Http.Get(\"" + secure.url() + "\")"), "IOError", "certificate cannot be trusted");
            assertNull(secure.requests.peek());
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anInterruptHangsUpAndCannotBeCaught(boolean ofTheThread) throws Exception {
        FutureTask<PolyglotException> run = new FutureTask<>(() ->
                assertThrows(PolyglotException.class, () -> host.eval("Try Http.Get(url + \"/slow\") Catch e End")));
        Thread thread = new Thread(run);
        thread.start();
        assertNotNull(server.requests.poll(PATIENCE, TimeUnit.SECONDS));
        if (ofTheThread) {
            thread.interrupt();
        } else {
            host.context.interrupt(Duration.ofSeconds(PATIENCE));
        }
        assertTrue(run.get().isInterrupted());
        assertHungUp();
        assertEquals("204", host.eval("Http.Get(url).status"));
    }

    @Test
    void permissionForFilesIsNotEnough() {
        try (Host files = new Host(builder ->
                builder.allowIO(IOAccess.newBuilder().allowHostFileAccess(true).build()))) {
            assertHolds(
                    files.error("Http = Import \"std/http\" Http.Get(\"" + server.url() + "\")"),
                    "IOError",
                    "allowHostSocketAccess");
        }
        assertNull(server.requests.peek());
    }
}
