package org.aleng.lang.builtins.http;

import java.net.IDN;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns what people write, and what servers redirect to, into the strict addresses that the JDK's client wants. */
final class Urls {
    private static final Pattern PARTS =
            Pattern.compile("(?is)(https?)://(?:([^/?#]*)@)?(\\[[^]]*]|[^/?#:]*)([^/?#]*)([^#]*).*");
    private static final String UNRESERVED = "-._~";
    private static final String DELIMITERS = "!$&'()*+,;=:@/?";
    private static final int LAST_PORT = 65535;

    private Urls() {}

    /** It has no fragment, and its path is not empty. Null if it is not an address of HTTP or HTTPS. */
    static URI parse(String written) {
        Matcher parts = PARTS.matcher(written.strip());
        if (!parts.matches()) {
            return null;
        }
        try {
            String user = parts.group(2) == null ? "" : escape(parts.group(2), "%:") + "@";
            String rest = (parts.group(5).startsWith("/") ? "" : "/") + escape(parts.group(5), DELIMITERS + "%");
            URI url = new URI(parts.group(1).toLowerCase(Locale.ROOT) + "://" + user + IDN.toASCII(parts.group(3))
                    + parts.group(4) + rest);
            return url.getHost() == null || url.getPort() > LAST_PORT ? null : url;
        } catch (URISyntaxException | IllegalArgumentException e) {
            return null;
        }
    }

    /** Where a redirect leads, without any password that it names. Null as for {@link #parse}. */
    static URI resolve(URI base, String location) {
        String reference = location.replaceFirst("(?s)#.*", "");
        String origin = base.getScheme() + "://" + base.getRawAuthority();
        String path = base.getRawPath();
        URI target;
        if (reference.matches("(?s)[A-Za-z][A-Za-z0-9+.-]*:.*")) {
            target = parse(reference);
        } else if (reference.startsWith("/")) {
            target = parse((reference.startsWith("//") ? base.getScheme() + ":" : origin) + reference);
        } else if (reference.isEmpty() || reference.startsWith("?")) {
            target = reference.isEmpty() ? base : parse(origin + path + reference);
        } else {
            target = parse(origin + path.substring(0, path.lastIndexOf('/') + 1) + reference);
            target = target == null ? null : target.normalize();
        }
        return target == null ? null : withoutUser(target);
    }

    static URI withoutUser(URI url) {
        return url.getRawUserInfo() == null ? url : URI.create(url.toString().replaceFirst("//[^@]*@", "//"));
    }

    static URI withQuery(URI url, String query) {
        return query.isEmpty() ? url : URI.create(url + (url.getRawQuery() == null ? "?" : "&") + query);
    }

    static boolean haveOneOrigin(URI a, URI b) {
        return a.getScheme().equals(b.getScheme()) && a.getHost().equalsIgnoreCase(b.getHost()) && port(a) == port(b);
    }

    static boolean isSecure(URI url) {
        return url.getScheme().equals("https");
    }

    private static int port(URI url) {
        return url.getPort() >= 0 ? url.getPort() : isSecure(url) ? 443 : 80;
    }

    /** Writes all but letters, digits and the kept characters as the bytes of their UTF-8. A kept {@code %} must start an escape. */
    static String escape(String text, String kept) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < bytes.length; i++) {
            char c = (char) (bytes[i] & 0xFF);
            boolean plain =
                    (c < 128 && Character.isLetterOrDigit(c)) || UNRESERVED.indexOf(c) >= 0 || kept.indexOf(c) >= 0;
            if (plain
                    && (c != '%'
                            || (i + 2 < bytes.length
                                    && HexFormat.isHexDigit(bytes[i + 1])
                                    && HexFormat.isHexDigit(bytes[i + 2])))) {
                out.append(c);
            } else {
                out.append('%').append(HexFormat.of().withUpperCase().toHexDigits(bytes[i]));
            }
        }
        return out.toString();
    }
}
