package org.aleng.launcher.repl;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aleng.launcher.languages.ReplStyle;
import org.aleng.launcher.languages.Vocabulary;
import org.aleng.launcher.prompt.Assistant;
import org.aleng.shared.library.BuiltinInfo;
import org.aleng.shared.library.Library;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;

/** Completes and colours code. It looks at the values of variables, but never runs anything. */
final class CodeAssistant implements Assistant {
    private static final String NAME = "[\\p{L}_][\\p{L}\\p{N}_]*+";

    private final ReplStyle style;
    private Vocabulary vocabulary;
    private Pattern tokens;
    private Value globals;

    CodeAssistant(ReplStyle style) {
        this.style = style;
    }

    void lookInto(Value variables) {
        globals = variables;
    }

    /** Loaded at the first key, so that a pipe never pays for it. */
    private Vocabulary vocabulary() {
        if (vocabulary == null) {
            vocabulary = style.vocabulary();
        }
        return vocabulary;
    }

    @Override
    public boolean isInWord(char character) {
        return Character.isLetterOrDigit(character) || character == '_' || character == '.';
    }

    @Override
    public Collection<String> completions(String before, String word) {
        if (before.isBlank() && word.startsWith(".")) {
            return List.of(ReplStyle.EXIT, ReplStyle.HELP);
        } else if (before.stripLeading().startsWith(ReplStyle.HELP + " ")) {
            return HelpText.topics(vocabulary());
        }
        // In 0..count, only what follows the two dots is a name.
        int start = word.contains("..") ? word.lastIndexOf("..") + 2 : 0;
        int dot = word.lastIndexOf('.');
        String kept = word.substring(0, Math.max(start, dot + 1));
        Set<String> names = dot < start ? globalNames() : membersOf(word.substring(start, dot), before);
        return names.stream().map(name -> kept + name).toList();
    }

    private Set<String> globalNames() {
        Set<String> names = new TreeSet<>(globals.getMemberKeys());
        names.addAll(vocabulary().keywords());
        names.addAll(vocabulary().builtinNames());
        return names;
    }

    /** Without a path, the value is the result of whatever came before the dot, and may have any built-in type. */
    private Set<String> membersOf(String path, String before) {
        if (path.isEmpty()) {
            return methodsOf(before.endsWith("\"") ? "String" : null);
        }
        try {
            Value value = globals;
            for (String name : path.split("\\.", -1)) {
                if (!value.hasMember(name)) {
                    return Set.of();
                }
                value = value.getMember(name);
            }
            Value type = value.getMetaObject();
            Set<String> names = methodsOf(type == null ? "" : type.getMetaSimpleName());
            names.addAll(value.getMemberKeys());
            names.addAll(style.propertiesOf(value));
            names.removeIf(name -> !name.matches(NAME));
            return names;
        } catch (PolyglotException | UnsupportedOperationException e) {
            // A member of another language's value need not be readable.
            return Set.of();
        }
    }

    private Set<String> methodsOf(String type) {
        Set<String> names = new TreeSet<>();
        for (Library library : vocabulary().methods()) {
            for (BuiltinInfo method : library.functions()) {
                if (type == null || type.equals(method.receiver())) {
                    names.add(method.name());
                }
            }
        }
        return names;
    }

    @Override
    public List<Mark> marks(String text) {
        List<Mark> marks = new ArrayList<>();
        for (Matcher token = tokens().matcher(text); token.find(); ) {
            Kind kind = kindOf(token.group(), token.start() > 0 && text.charAt(token.start() - 1) == '.');
            if (kind != null) {
                marks.add(new Mark(token.start(), token.end(), kind));
            }
        }
        return marks;
    }

    /** Half-typed text needs only a rough lexer, and one serves all the languages. */
    private Pattern tokens() {
        if (tokens == null) {
            StringBuilder pattern =
                    new StringBuilder("\"(?:[^\"\\\\]++|\\\\.)*+\"?|[0-9]\\w*+(?:\\.[0-9]\\w*+)?|" + NAME);
            for (String comment : vocabulary().comments()) {
                pattern.append('|').append(Pattern.quote(comment)).append(".*");
            }
            tokens = Pattern.compile(pattern.toString());
        }
        return tokens;
    }

    private Kind kindOf(String token, boolean afterDot) {
        if (token.startsWith("\"")) {
            return Kind.STRING;
        } else if (Character.isDigit(token.charAt(0))) {
            return Kind.NUMBER;
        } else if (vocabulary().comments().stream().anyMatch(token::startsWith)) {
            return Kind.COMMENT;
        } else if (afterDot) {
            return null;
        } else if (vocabulary().keywords().contains(token)) {
            return Kind.KEYWORD;
        }
        return vocabulary().builtinNames().contains(token) ? Kind.BUILTIN : null;
    }
}
