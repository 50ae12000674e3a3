package org.aleng.lang.builtins.http;

import java.net.URI;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What is sent for one step of a fetch.
 *
 * @param url without a user or a password, so that it may be shown
 * @param headers whose names count as equal in any case
 * @param body null if there is none
 */
@SuppressWarnings("ArrayRecordComponent") // Requests are never compared.
record Request(String method, URI url, SortedMap<String, String> headers, byte[] body) {
    /** Any other header could be a credential, as {@code X-Api-Key} is. */
    private static final Set<String> HARMLESS = Set.of(
            "accept", "accept-encoding", "accept-language", "content-encoding", "content-type", "range", "user-agent");

    /** What to ask of the place that a response of this status has pointed to. */
    Request redirected(int status, URI target) {
        SortedMap<String, String> kept = new TreeMap<>(headers);
        if (!Urls.haveOneOrigin(url, target)) {
            kept.keySet().removeIf(name -> !HARMLESS.contains(name.toLowerCase(Locale.ROOT)));
        }
        if (status == 303 ? !method.equals("HEAD") : status < 303 && method.equals("POST")) {
            kept.keySet().removeIf(name -> name.toLowerCase(Locale.ROOT).startsWith("content-"));
            return new Request("GET", target, kept, null);
        }
        return new Request(method, target, kept, body);
    }
}
