package org.aleng.tests.scripts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** What {@link ExamplesTest} leaves open about the recipes: the one that needs a server, and their page. */
class RecipesTest {
    private final Path folder = Checkout.resolve("examples/recipes");

    @Test
    void thePageShowsEveryRecipeAsItIs() {
        Set<String> shown = CodeBlock.allIn(Checkout.read(Checkout.resolve("docs/recipes.md"))).stream()
                .filter(block -> block.language().equals("aleng"))
                .map(CodeBlock::text)
                .collect(Collectors.toSet());
        Set<String> saved = Checkout.filesUnder(folder).stream()
                .filter(file -> file.toString().endsWith(".aleng"))
                // The page says in its own words what the opening comment does.
                .map(file -> Checkout.read(file).replaceFirst("#.*\n", ""))
                .collect(Collectors.toSet());
        assertEquals(saved, shown);
    }

    @Test
    void fetchListsWhatTheServerAnswers() throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/books", exchange -> {
            String author =
                    URLDecoder.decode(exchange.getRequestURI().getRawQuery().split("[=&]", -1)[1], UTF_8);
            byte[] body = ("[{\"year\": 2030, \"title\": \"By " + author + "\"}]").getBytes(UTF_8);
            exchange.sendResponseHeaders(200, body.length);
            try (exchange) {
                exchange.getResponseBody().write(body);
            }
        });
        server.start();
        try (ScriptRunner runner = new ScriptRunner()) {
            String url = "http://localhost:" + server.getAddress().getPort() + "/books";
            Outcome outcome = runner.run(
                    TestedLanguage.ofFile("fetch.aleng"), folder.resolve("fetch.aleng"), "", url, "Zoë & Ann");
            assertEquals(new Outcome("2030 By Zoë & Ann\n", "", List.of(), "", 0), outcome);
        } finally {
            server.stop(0);
        }
    }
}
