package org.aleng.lang.builtins.http;

import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aleng.lang.values.AlengMap;
import org.aleng.lang.values.Bytes;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.source.SourceDecoder;
import org.aleng.shared.values.Strings;

/** A response as a script sees it. */
final class Responses {
    private static final Pattern CHARSET = Pattern.compile("(?i);\\s*charset=\"?(\\w[\\w.:+-]*)");

    private Responses() {}

    static AlengMap toMap(HttpResponse<?> response, byte[] body, LocatedNode at) {
        at.limits().reserve(body.length, at);
        AlengMap headers = AlengMap.empty(at);
        response.headers().map().forEach((name, values) -> {
            String key = name.toLowerCase(Locale.ROOT);
            // A cookie's date holds a comma.
            headers.put(
                    Strings.of(key),
                    Strings.of(headerText(String.join(key.equals("set-cookie") ? "\n" : ", ", values))));
        });
        AlengMap map = AlengMap.empty(at);
        map.putField(Strings.of("status"), response.statusCode());
        map.putField(Strings.of("url"), Strings.of(response.uri().toString()));
        map.putField(Strings.of("headers"), headers);
        map.putField(
                Strings.of("text"),
                Strings.of(
                        text(body, response.headers().firstValue("content-type").orElse(""))));
        map.putField(Strings.of("bytes"), new Bytes(body));
        return map;
    }

    /** The client reads headers as Latin-1, but servers mostly write UTF-8. */
    static String headerText(String value) {
        return SourceDecoder.decodeKeepingLineEnds(value.getBytes(StandardCharsets.ISO_8859_1))
                .text();
    }

    /** A byte-order mark counts for more than the header, as in browsers. To them, too, Latin-1 means Windows-1252. */
    private static String text(byte[] body, String contentType) {
        Matcher declared = CHARSET.matcher(contentType);
        if (declared.find() && Charset.isSupported(declared.group(1)) && SourceDecoder.markedUtf16(body) == null) {
            Charset charset = Charset.forName(declared.group(1));
            if (!charset.equals(StandardCharsets.UTF_8) && !charset.equals(StandardCharsets.US_ASCII)) {
                return new String(
                        body, charset.equals(StandardCharsets.ISO_8859_1) ? Charset.forName("windows-1252") : charset);
            }
        }
        return SourceDecoder.decodeKeepingLineEnds(body).text();
    }
}
