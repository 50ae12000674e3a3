package org.aleng.launcher.dap;

import com.oracle.truffle.api.debug.Breakpoint;
import com.oracle.truffle.api.debug.SourceElement;
import com.oracle.truffle.api.source.SourceSection;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.aleng.launcher.breakpoints.Driver;
import org.aleng.launcher.breakpoints.HitCondition;
import org.aleng.launcher.breakpoints.Rule;
import org.eclipse.lsp4j.debug.BreakpointEventArguments;
import org.eclipse.lsp4j.debug.FunctionBreakpoint;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.SourceBreakpoint;

/** The editor's breakpoints. It always sends all of a file's, so one that comes again keeps its number and its count of hits. */
final class EditorBreakpoints {
    private static final String FUNCTIONS = "functions";

    /** The breakpoint is null if what was asked for makes no sense. */
    private record Known(Breakpoint breakpoint, org.eclipse.lsp4j.debug.Breakpoint state) {}

    private final Driver driver;
    private final Client client;

    /** By the file or {@link #FUNCTIONS}, and then by what was asked for. */
    private final Map<Object, Map<Object, Known>> groups = new HashMap<>();

    private int lastId;

    EditorBreakpoints(Driver driver, Client client) {
        this.driver = driver;
        this.client = client;
    }

    org.eclipse.lsp4j.debug.Breakpoint[] setIn(Source source, SourceBreakpoint[] wanted) {
        URI file = client.locate(source);
        return replace(file, wanted, line -> atLine(file, line));
    }

    org.eclipse.lsp4j.debug.Breakpoint[] setOnFunctions(FunctionBreakpoint[] wanted) {
        return replace(FUNCTIONS, wanted, function -> {
            var state = new org.eclipse.lsp4j.debug.Breakpoint();
            state.setVerified(true);
            Breakpoint.Builder entries = Breakpoint.newBuilder((com.oracle.truffle.api.source.Source) null)
                    .sourceElements(SourceElement.ROOT);
            return install(
                    entries,
                    state,
                    function.getName().strip(),
                    function.getCondition(),
                    function.getHitCondition(),
                    null);
        });
    }

    private <T> org.eclipse.lsp4j.debug.Breakpoint[] replace(Object group, T[] wanted, Function<T, Known> create) {
        Map<Object, Known> before = groups.getOrDefault(group, new HashMap<>());
        Map<Object, Known> after = new HashMap<>();
        List<org.eclipse.lsp4j.debug.Breakpoint> states = new ArrayList<>();
        for (T one : wanted == null ? List.<T>of() : List.of(wanted)) {
            states.add(after.computeIfAbsent(
                            one, absent -> before.containsKey(one) ? before.remove(one) : create.apply(one))
                    .state());
        }
        before.values().stream().map(Known::breakpoint).filter(Objects::nonNull).forEach(driver::remove);
        groups.put(group, after);
        return states.toArray(org.eclipse.lsp4j.debug.Breakpoint[]::new);
    }

    private Known atLine(URI file, SourceBreakpoint wanted) {
        var state = new org.eclipse.lsp4j.debug.Breakpoint();
        state.setLine(wanted.getLine());
        Breakpoint.Builder place =
                Breakpoint.newBuilder(file).lineIs(Math.max(1, wanted.getLine() - client.lineShift()));
        if (wanted.getColumn() != null) {
            place.columnIs(Math.max(1, wanted.getColumn() - client.columnShift()));
        }
        place.resolveListener((breakpoint, section) -> resolved(state, section));
        return install(place, state, null, wanted.getCondition(), wanted.getHitCondition(), wanted.getLogMessage());
    }

    private Known install(
            Breakpoint.Builder place,
            org.eclipse.lsp4j.debug.Breakpoint state,
            String function,
            String condition,
            String hitCondition,
            String message) {
        state.setId(++lastId);
        HitCondition hits = HitCondition.parse(hitCondition);
        if (hits == null) {
            state.setVerified(false);
            state.setMessage("A hit count is a number, as in 3, >= 3, < 3 or % 3, but got '" + hitCondition + "'.");
            return new Known(null, state);
        }
        Breakpoint breakpoint = place.build();
        driver.install(breakpoint, new Rule(lastId, function, unlessBlank(condition), hits, unlessBlank(message)));
        return new Known(breakpoint, state);
    }

    /** Comes once the file is loaded. A breakpoint on a line without code has then moved to the next. */
    private void resolved(org.eclipse.lsp4j.debug.Breakpoint state, SourceSection section) {
        state.setVerified(true);
        state.setLine(section.getStartLine() + client.lineShift());
        state.setColumn(section.getStartColumn() + client.columnShift());
        BreakpointEventArguments change = new BreakpointEventArguments();
        change.setReason("changed");
        change.setBreakpoint(state);
        client.tell(editor -> editor.breakpoint(change));
    }

    private static String unlessBlank(String text) {
        return text == null || text.isBlank() ? null : text;
    }
}
