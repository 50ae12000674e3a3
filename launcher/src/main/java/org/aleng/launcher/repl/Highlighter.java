package org.aleng.launcher.repl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aleng.launcher.languages.ReplStyle;
import org.aleng.launcher.languages.Vocabulary;
import org.aleng.launcher.prompt.Assistant;

/** Finds what to colour in code. Half-typed text needs only a rough lexer, and one serves all the languages. */
final class Highlighter {
    static final String NAME = "[\\p{L}_][\\p{L}\\p{N}_]*+";

    private final Vocabulary vocabulary;
    private final Pattern tokens;

    Highlighter(ReplStyle style, Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        StringJoiner comments = new StringJoiner("|", "(?:", ").*").setEmptyValue("(?!)");
        vocabulary.comments().forEach(comment -> comments.add(Pattern.quote(comment)));
        this.tokens = Pattern.compile(String.join(
                "|",
                "(?<template>" + (style.interpolates() ? "\\$[\"']" : "(?!)") + ")",
                "(?<string>" + style.stringPattern() + ")",
                "(?<number>[0-9]\\w*+(?:\\.[0-9]\\w*+)?)",
                "(?<comment>" + comments + ")",
                NAME,
                "[(\\[{}\\]):]"));
    }

    List<Assistant.Mark> marks(String text) {
        List<Assistant.Mark> marks = new ArrayList<>();
        // The open brackets, and the quotes of the strings whose braces are open.
        Deque<Character> open = new ArrayDeque<>();
        Matcher token = tokens.matcher(text);
        for (int end = 0; token.find(end); ) {
            end = token.end();
            char last = text.charAt(end - 1);
            boolean inBraces = !open.isEmpty() && "\"'".indexOf(open.peek()) >= 0;
            Assistant.Kind kind = kindOf(token, token.start() > 0 && text.charAt(token.start() - 1) == '.');
            if (token.group("template") != null || (kind == null && inBraces && (last == '}' || last == ':'))) {
                char quote = token.group("template") != null ? last : open.pop();
                end = skipText(text, end, quote, open);
                kind = Assistant.Kind.STRING;
            } else if (kind == null && "([{".indexOf(last) >= 0) {
                open.push(last);
            } else if (kind == null && !inBraces && ")]}".indexOf(last) >= 0) {
                open.poll();
            }
            if (kind != null) {
                marks.add(new Assistant.Mark(token.start(), end, kind));
            }
        }
        return marks;
    }

    /** Gives the offset after an interpolated string's closing quote, or after the brace that opens its next expression. */
    private static int skipText(String text, int start, char quote, Deque<Character> open) {
        Matcher piece = Pattern.compile("(?s)(?:\\\\u\\{|\\\\.?|\\{\\{|[^{" + quote + "])*+(.?)")
                .matcher(text);
        if (piece.region(start, text.length()).lookingAt() && piece.group(1).equals("{")) {
            open.push(quote);
        }
        return piece.end();
    }

    private Assistant.Kind kindOf(Matcher token, boolean afterDot) {
        if (token.group("string") != null) {
            return Assistant.Kind.STRING;
        } else if (token.group("number") != null) {
            return Assistant.Kind.NUMBER;
        } else if (token.group("comment") != null) {
            return Assistant.Kind.COMMENT;
        } else if (afterDot) {
            return null;
        } else if (vocabulary.keywords().contains(token.group())) {
            return Assistant.Kind.KEYWORD;
        }
        return vocabulary.builtinNames().contains(token.group()) ? Assistant.Kind.BUILTIN : null;
    }
}
