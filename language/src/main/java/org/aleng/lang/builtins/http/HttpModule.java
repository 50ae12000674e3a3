package org.aleng.lang.builtins.http;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.List;
import org.aleng.lang.values.AlengMap;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.library.Library;
import org.aleng.shared.text.Characters;
import org.aleng.shared.text.TextBuilder;
import org.aleng.shared.values.Strings;

/** {@code std/http}. The JDK's client loads with the first request. */
public final class HttpModule {
    public static final Library LIBRARY = new Library(
            "std/http",
            "Requests over HTTP and HTTPS, if the host allows sockets. A request may take 30 seconds and its answer 100 MB, unless"
                    + " options say otherwise. [HTTP](http.md) lists the options.",
            List.of(HttpModuleFactory.getFactories()));

    private HttpModule() {}

    @Builtin(
            signature = "Get(url: String, options?: Map)",
            returns = "Map",
            help =
                    "Fetches an address, and gives a map of the answer's `status`, `headers`, `text`, `bytes`, and its `url` after redirects."
                            + " A status such as 404 is an `IOError` only with the option `check`.")
    abstract static class Get extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        AlengMap get(TruffleString url, Object options) {
            return Fetch.run("Get", "GET", url, options, this);
        }
    }

    @Builtin(
            signature = "Request(method: String, url: String, options?: Map)",
            returns = "Map",
            help = "As `Get`, with any method: `Request(\"POST\", url, {\"json\": order})`.")
    abstract static class Send extends BuiltinNode.Ternary {
        @Specialization
        @TruffleBoundary
        AlengMap send(TruffleString method, TruffleString url, Object options) {
            return Fetch.run("Request", Strings.toJava(method), url, options, this);
        }
    }

    @Builtin(
            signature = "Escape(text: String)",
            returns = "String",
            help =
                    "Spells the text with `%` codes, so that it stays one piece of a path. The option `query` needs none of this.")
    abstract static class Escape extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        TruffleString escape(TruffleString text) {
            TextBuilder out = new TextBuilder(this);
            Characters characters = Characters.of(text);
            for (int i = 0; i < characters.length(); i++) {
                out.append(Urls.escape(Character.toString(characters.at(i)), ""));
            }
            return out.toText();
        }
    }
}
