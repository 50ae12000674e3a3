package org.aleng.lang.builtins.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.util.JsonRecyclerPools;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.strings.TruffleString;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.AlengMap;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.source.SourceDecoder;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** Builds values from Jackson's tokens, with a stack of its own so that no depth is too great. */
final class JsonReader {
    /** It keeps nothing from one text to the next. The limit on strings has already bounded the text. */
    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .recyclerPool(JsonRecyclerPools.nonRecyclingPool())
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .maxNameLength(Integer.MAX_VALUE)
                    .maxNumberLength(Integer.MAX_VALUE)
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private static final int MOST_SHARED_KEYS = 4096;
    private static final int LONGEST_SURE_INT = 9;

    private final JsonParser parser;
    private final LocatedNode at;
    private final Deque<Object> open = new ArrayDeque<>();

    /** Records repeat their keys, and can share one string for each. */
    private final Map<String, TruffleString> keys = new HashMap<>();

    private JsonReader(JsonParser parser, LocatedNode at) {
        this.parser = parser;
        this.at = at;
    }

    static Object read(String marked, LocatedNode at) {
        String text =
                !marked.isEmpty() && marked.charAt(0) == SourceDecoder.BYTE_ORDER_MARK ? marked.substring(1) : marked;
        JsonFaults faults = new JsonFaults(text, at);
        try (JsonParser parser = FACTORY.createParser(text.toCharArray())) {
            if (parser.nextToken() == null) {
                throw faults.empty();
            }
            Object value = new JsonReader(parser, at).value();
            faults.checkNothingFollows((int) parser.currentLocation().getCharOffset());
            return value;
        } catch (JsonProcessingException e) {
            throw faults.of(e);
        } catch (IOException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }

    private Object value() throws IOException {
        Object whole = begin(parser.currentToken());
        TruffleString key = null;
        while (!open.isEmpty()) {
            TruffleSafepoint.poll(at);
            JsonToken token = parser.nextToken();
            if (token == JsonToken.FIELD_NAME) {
                key = key(parser.currentName());
            } else if (token.isStructEnd()) {
                open.pop();
            } else if (open.peek() instanceof AlengMap map) {
                // As with any computed key, this makes a table, so that data does not use up the program's shapes.
                map.put(key, begin(token));
            } else {
                ((AlengList) open.peek()).add(begin(token), at);
            }
        }
        return whole;
    }

    /** The value that starts at a token. A list or a map is still empty, and becomes the open one. */
    private Object begin(JsonToken token) throws IOException {
        if (token.isStructStart()) {
            open.push(token == JsonToken.START_ARRAY ? new AlengList() : AlengMap.empty(at));
            return open.peek();
        } else if (token == JsonToken.VALUE_NUMBER_INT && parser.getTextLength() <= LONGEST_SURE_INT) {
            return parser.getIntValue();
        } else if (token.isNumeric()) {
            return Numbers.narrow(Double.parseDouble(parser.getText()));
        } else if (token.isBoolean()) {
            return token == JsonToken.VALUE_TRUE;
        }
        return token == JsonToken.VALUE_STRING ? Strings.of(parser.getText()) : Null.VALUE;
    }

    private TruffleString key(String name) {
        if (keys.size() == MOST_SHARED_KEYS) {
            keys.clear();
        }
        return keys.computeIfAbsent(name, Strings::of);
    }
}
