package org.aleng.launcher.repl;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.aleng.launcher.languages.ReplStyle;
import org.aleng.launcher.languages.Vocabulary;
import org.aleng.launcher.prompt.Assistant;
import org.aleng.shared.library.BuiltinInfo;
import org.aleng.shared.library.Library;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;

/** Completes and colours code. It looks at the values of variables, but never runs anything. */
final class CodeAssistant implements Assistant {
    private final ReplStyle style;
    private final Path folder;
    private Vocabulary vocabulary;
    private Highlighter highlighter;
    private Value globals;

    CodeAssistant(ReplStyle style, Path folder) {
        this.folder = folder;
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
        String module = ModuleNames.typedIn(before + word, style);
        if (module != null) {
            return ModuleNames.startingWith(module, vocabulary(), folder).stream()
                    .map(name -> name.substring(module.length() - word.length()))
                    .toList();
        } else if (before.isBlank() && word.startsWith(".")) {
            return List.of(ReplStyle.EXIT, ReplStyle.HELP);
        } else if (before.stripLeading().startsWith(ReplStyle.HELP + " ")) {
            return HelpText.topics(vocabulary());
        }
        // In 0..count, only what follows the two dots is a name.
        int start = word.contains("..") ? word.lastIndexOf("..") + 2 : 0;
        int dot = word.lastIndexOf('.');
        String kept = word.substring(0, Math.max(start, dot + 1));
        Set<String> names = dot < start ? globalNames(before) : membersOf(word.substring(start, dot), before);
        return names.stream().map(name -> kept + name).toList();
    }

    private Set<String> globalNames(String before) {
        Set<String> names = new TreeSet<>(globals.getMemberKeys());
        names.addAll(style.namesAfter(before));
        names.addAll(vocabulary().keywords());
        names.addAll(vocabulary().builtinNames());
        return names;
    }

    /** Without a path, the value is the result of whatever came before the dot, and may have any built-in type. */
    private Set<String> membersOf(String path, String before) {
        if (path.isEmpty()) {
            return methodsOf(before.endsWith("\"") || before.endsWith("'") ? "String" : null);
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
            names.removeIf(name -> !name.matches(Highlighter.NAME));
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
        if (highlighter == null) {
            highlighter = new Highlighter(style, vocabulary());
        }
        return highlighter.marks(text);
    }
}
