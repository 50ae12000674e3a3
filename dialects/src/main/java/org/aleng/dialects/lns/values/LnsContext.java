package org.aleng.dialects.lns.values;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.List;
import java.util.Map;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.interop.MemberObject;
import org.aleng.shared.source.Suggestions;
import org.aleng.shared.storage.Cell;

/** The value of a {@code context}. It shares its members' cells with its functions, which know them as plain variables. */
public final class LnsContext extends MemberObject {
    public record Member(int index, boolean isFinal) {}

    /** What all the values of one declaration have in common. Nodes remember it by identity. */
    public static final class Layout {
        private final String name;
        private final Map<String, Member> members;

        public Layout(String name, Map<String, Member> members) {
            this.name = name;
            this.members = members;
        }

        /** Null if there is none. */
        @TruffleBoundary
        public Member find(String member) {
            return members.get(member);
        }
    }

    public final Layout layout;

    private final ScriptLanguage language;

    @CompilationFinal(dimensions = 1)
    private final Cell[] cells;

    public LnsContext(ScriptLanguage language, Layout layout, Cell[] cells) {
        this.language = language;
        this.layout = layout;
        this.cells = cells;
    }

    @Override
    public ScriptLanguage language() {
        return language;
    }

    public String name() {
        return layout.name;
    }

    public Cell cell(Member member) {
        return cells[member.index];
    }

    @TruffleBoundary
    public ScriptError lacks(String member, LocatedNode at) {
        return layout.find(member) != null
                ? at.fail(ErrorKind.NAME, "'{}' has no value yet.", member)
                : at.fail(ErrorKind.NAME, "The context '{}' has no member '{}'.", name(), member)
                        .hintLazily(() -> Suggestions.didYouMean(member, layout.members.keySet()));
    }

    @Override
    public List<String> memberNames() {
        return layout.members.keySet().stream()
                .filter(name -> member(name) != null)
                .toList();
    }

    @Override
    public Object member(String name) {
        Member member = layout.find(name);
        return member == null ? null : cell(member).get();
    }

    @Override
    protected boolean canSet(String name) {
        return member(name) != null && !layout.find(name).isFinal;
    }

    @Override
    protected void setMember(String name, Object value) {
        cell(layout.find(name)).set(value);
    }
}
