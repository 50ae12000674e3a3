package org.aleng.lang.builtins.http;

import com.oracle.truffle.api.strings.TruffleString;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aleng.lang.builtins.json.JsonWriter;
import org.aleng.lang.builtins.options.Options;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.AlengMap;
import org.aleng.lang.values.Bytes;
import org.aleng.lang.values.Printer;
import org.aleng.lang.values.ShapedObject;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.text.TextBuilder;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Strings;

/** Makes a {@link Request} of a script's arguments. No text in them can add a header or a field of the query. */
final class RequestReader {
    private static final Pattern TOKEN = Pattern.compile("[\\w!#$%&'*+.^`|~-]+");
    private static final Set<String> CLIENTS_OWN =
            Set.of("connection", "content-length", "expect", "host", "transfer-encoding", "upgrade");

    private final Options options;
    private final LocatedNode at;
    private final SortedMap<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    RequestReader(Options options, LocatedNode at) {
        this.options = options;
        this.at = at;
        headers.put("User-Agent", "Aleng");
        headers.put("Accept", "*/*");
    }

    Request read(String method, TruffleString address) {
        if (!TOKEN.matcher(method).matches() || method.equalsIgnoreCase("CONNECT")) {
            throw at.fail(ErrorKind.VALUE, "{value} is not a method for a request.", Strings.of(method))
                    .hint("The method comes first, as in Request(\"PUT\", url).");
        }
        URI url = Urls.parse(Strings.toJava(address));
        if (url == null) {
            String shown = Strings.toJava(address).replaceFirst("^([^/]*//)?[^/?#]*@", "$1");
            throw at.fail(ErrorKind.VALUE, "{value} is not a web address.", Strings.of(shown))
                    .hint("It starts with http:// or https://, and then the server's name.");
        }
        if (url.getUserInfo() != null || options.has("user") || options.has("password")) {
            headers.put(
                    "Authorization",
                    "Basic " + Base64.getEncoder().encodeToString(login(url).getBytes(StandardCharsets.UTF_8)));
        }
        byte[] body = body();
        AlengMap given = options.map("headers");
        for (Object name : given == null ? List.of() : given.keys()) {
            header(Printer.print(name, at), given.get(name));
        }
        return new Request(
                method.toUpperCase(Locale.ROOT), Urls.withQuery(Urls.withoutUser(url), fields("query")), headers, body);
    }

    private String login(URI url) {
        String[] inUrl = Objects.requireNonNullElse(url.getUserInfo(), "").split(":", 2);
        return options.text("user", inUrl[0]) + ":" + options.text("password", inUrl.length > 1 ? inUrl[1] : "");
    }

    private byte[] body() {
        if (Stream.of("body", "json", "form").filter(options::has).count() > 1) {
            throw at.fail(ErrorKind.VALUE, "A request takes only one of the options 'body', 'json' and 'form'.");
        } else if (options.has("json")) {
            return typed("application/json", Strings.toJava(JsonWriter.write(options.value("json"), 0, at)));
        } else if (options.has("form")) {
            return typed("application/x-www-form-urlencoded", fields("form"));
        } else if (options.value("body") instanceof TruffleString text) {
            return typed("text/plain; charset=utf-8", Strings.toJava(text));
        } else if (options.value("body") instanceof Bytes bytes) {
            headers.put("Content-Type", "application/octet-stream");
            return bytes.array();
        } else if (options.has("body")) {
            throw options.wrongType("body", "a String or Bytes").hint("The options 'json' and 'form' take a map.");
        }
        return null;
    }

    private byte[] typed(String type, String text) {
        headers.put("Content-Type", type);
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** A list gives its name once for each item, and null leaves it out. */
    private String fields(String option) {
        AlengMap fields = options.map(option);
        TextBuilder out = new TextBuilder(at);
        for (Object name : fields == null ? List.of() : fields.keys()) {
            AlengList values =
                    fields.get(name) instanceof AlengList list ? list : AlengList.of(List.of(fields.get(name)));
            for (int i = 0; i < values.size; i++) {
                if (values.get(i) != Null.VALUE) {
                    out.append((out.length() == 0 ? "" : "&") + Urls.escape(plain(name, option), "") + "="
                            + Urls.escape(plain(values.get(i), option), ""));
                }
            }
        }
        return Strings.toJava(out.toText());
    }

    private String plain(Object value, String option) {
        if (value instanceof AlengList || value instanceof ShapedObject) {
            throw at.fail(
                    ErrorKind.TYPE,
                    "The option '{}' takes strings, numbers and booleans, but got {type}.",
                    option,
                    value);
        }
        return Printer.print(value, at);
    }

    private void header(String name, Object given) {

        if (!TOKEN.matcher(name).matches()) {
            throw at.fail(ErrorKind.VALUE, "{value} is not a name for a header.", Strings.of(name));
        } else if (CLIENTS_OWN.contains(name.toLowerCase(Locale.ROOT))) {
            throw at.fail(ErrorKind.VALUE, "The header '{}' is the client's to set.", name);
        } else if (given == Null.VALUE) {
            headers.remove(name);
            return;
        }
        String value = plain(given, "headers");
        // The message leaves the value out, as it may be a secret.
        if (!value.chars().allMatch(c -> (c >= ' ' && c <= '~') || c == '\t')) {
            throw at.fail(ErrorKind.VALUE, "The header '{}' can hold only printable ASCII, on one line.", name)
                    .hint("'Trim' takes a line end off, and 'Escape' spells any text in ASCII.");
        }
        headers.put(name, value);
    }
}
