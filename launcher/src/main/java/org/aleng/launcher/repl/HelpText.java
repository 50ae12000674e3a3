package org.aleng.launcher.repl;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.aleng.launcher.languages.ReplStyle;
import org.aleng.launcher.languages.Vocabulary;
import org.aleng.shared.library.BuiltinInfo;
import org.aleng.shared.library.Library;
import org.aleng.shared.source.Suggestions;

/** What {@code .help} says. The text about a built-in is that of its own declaration. */
final class HelpText {
    private static final int WIDTH = 76;
    private static final String INDENT = "    ";
    private static final String COMMANDS = """
            .help NAME   Explain a built-in.
            .exit        Leave; so does Ctrl-D.
            Tab completes a name, Up and Ctrl-R recall an input, and Ctrl-C stops one.""";

    /** The owner is the type or the module that it belongs to, or empty. */
    private record Topic(String owner, List<String> names, String heading, String help) {}

    private HelpText() {}

    static String overview(ReplStyle style) {
        List<String> parts = new ArrayList<>();
        if (style.introduction() != null) {
            parts.add(style.introduction());
        }
        new TreeMap<>(style.aliases())
                .forEach((alias, command) -> parts.add(String.format("%-12s The same as %s.", alias, command)));
        parts.add(COMMANDS);
        Vocabulary vocabulary = style.vocabulary();
        List<String> modules = vocabulary.modules().stream().map(Library::name).toList();
        List<String> types =
                vocabulary.methods().stream().map(HelpText::ownerOf).toList();
        for (Map.Entry<String, List<String>> group : List.of(
                Map.entry("Built-ins:", List.copyOf(new TreeSet<>(vocabulary.builtinNames()))),
                Map.entry("Types with methods:", types),
                Map.entry("Modules:", modules))) {
            if (!group.getValue().isEmpty()) {
                parts.add(group.getKey() + "\n" + wrap(String.join(" ", group.getValue())));
            }
        }
        return String.join("\n", parts);
    }

    /** The name may have its type or module before it, as in {@code List.Sort}. */
    static String about(String name, ReplStyle style) {
        Vocabulary vocabulary = style.vocabulary();
        String bare = name.replace("\"", "").replaceFirst("\\(.*", "");
        String member = bare.substring(bare.lastIndexOf('.') + 1);
        List<Topic> named = all(vocabulary).stream()
                .filter(topic -> topic.names().contains(member))
                .toList();
        // What stands before the dot may be a variable, and so name no owner.
        List<Topic> owned = named.stream()
                .filter(topic -> bare.equals(topic.owner() + "." + member))
                .toList();
        List<String> entries = (owned.isEmpty() ? named : owned)
                .stream()
                        .map(topic -> topic.heading() + "\n" + wrap(topic.help()))
                        .toList();
        if (!entries.isEmpty()) {
            return String.join("\n", entries);
        } else if (vocabulary.keywords().contains(bare)) {
            return "'" + bare + "' is a keyword, and " + ReplStyle.HELP + " explains only built-ins.";
        }
        String hint = Suggestions.didYouMean(member, topics(vocabulary));
        return "There is no built-in '" + bare + "'. " + (hint == null ? ReplStyle.HELP + " lists them." : hint);
    }

    /** The names that {@link #about} knows. */
    static Set<String> topics(Vocabulary vocabulary) {
        Set<String> names = new TreeSet<>();
        for (Topic topic : all(vocabulary)) {
            names.addAll(topic.names());
            if (!topic.owner().isEmpty()) {
                names.add(topic.owner() + "." + topic.names().get(0));
            }
        }
        return names;
    }

    private static List<Topic> all(Vocabulary vocabulary) {
        List<Topic> topics = new ArrayList<>();
        if (vocabulary.builtins() != null) {
            addMembers(vocabulary.builtins(), "", "", topics);
        }
        for (Library methods : vocabulary.methods()) {
            addLibrary(methods, ownerOf(methods), "", topics);
        }
        for (Library module : vocabulary.modules()) {
            String stem = module.name().substring(module.name().lastIndexOf('/') + 1);
            addLibrary(module, stem, ", in " + module.name(), topics);
        }
        return topics;
    }

    private static String ownerOf(Library methods) {
        return methods.functions().get(0).receiver();
    }

    private static void addLibrary(Library library, String owner, String where, List<Topic> topics) {
        Set<String> members = new TreeSet<>(library.names());
        library.constants().forEach(constant -> members.add(constant.name()));
        String help = library.help() + " It has " + String.join(", ", members) + ".";
        topics.add(new Topic("", List.of(owner, library.name()), library.name(), help));
        addMembers(library, owner, where, topics);
    }

    private static void addMembers(Library library, String owner, String where, List<Topic> topics) {
        String prefix = owner.isEmpty() ? "" : owner + ".";
        for (BuiltinInfo function : library.functions()) {
            List<String> names = new ArrayList<>(List.of(function.name()));
            names.addAll(function.aliases());
            String also = names.size() == 1 ? "" : ", also " + String.join(", ", function.aliases());
            topics.add(new Topic(owner, names, prefix + function.signature() + also + where, function.help()));
        }
        for (Library.Constant constant : library.constants()) {
            topics.add(new Topic(owner, List.of(constant.name()), prefix + constant.name() + where, constant.help()));
        }
    }

    private static String wrap(String text) {
        return text.replaceAll("(.{1," + (WIDTH - INDENT.length()) + "})(?: +|$)", INDENT + "$1\n")
                .stripTrailing();
    }
}
