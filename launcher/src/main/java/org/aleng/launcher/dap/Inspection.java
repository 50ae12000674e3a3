package org.aleng.launcher.dap;

import com.oracle.truffle.api.debug.DebugException;
import com.oracle.truffle.api.debug.DebugScope;
import com.oracle.truffle.api.debug.DebugStackFrame;
import com.oracle.truffle.api.debug.DebugValue;
import com.oracle.truffle.api.debug.SuspendedEvent;
import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.aleng.launcher.breakpoints.Driver;
import org.aleng.launcher.breakpoints.Values;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ExceptionBreakMode;
import org.eclipse.lsp4j.debug.ExceptionInfoResponse;
import org.eclipse.lsp4j.debug.Scope;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.eclipse.lsp4j.debug.SetVariableResponse;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesResponse;

/** Answers the editor's questions about a stopped program, on the program's thread. The numbers that it gives out last for one stop. */
final class Inspection {
    /** Something that the editor can unfold. It lists its members from a start, and all of them for a count of 0. */
    private record Folder(DebugStackFrame frame, BiFunction<Integer, Integer, List<Member>> members) {}

    private final SuspendedEvent event;
    private final Client client;
    private final List<DebugStackFrame> frames;
    private final List<Folder> folders = new ArrayList<>();

    Inspection(SuspendedEvent event, Client client) {
        this.event = event;
        this.client = client;
        this.frames = Driver.framesOf(event);
    }

    SuspendedEvent event() {
        return event;
    }

    StackTraceResponse stackTrace(StackTraceArguments asked) {
        int start = orZero(asked.getStartFrame());
        int levels = orZero(asked.getLevels());
        StackTraceResponse response = new StackTraceResponse();
        response.setTotalFrames(frames.size());
        response.setStackFrames(IntStream.range(start, frames.size())
                .limit(levels > 0 ? levels : Long.MAX_VALUE)
                .mapToObj(this::describe)
                .toArray(StackFrame[]::new));
        return response;
    }

    private StackFrame describe(int index) {
        SourceSection section = frames.get(index).getSourceSection();
        StackFrame frame = new StackFrame();
        frame.setId(index + 1);
        frame.setName(Objects.requireNonNullElse(frames.get(index).getName(), "anonymous"));
        frame.setSource(client.describe(section.getSource()));
        frame.setLine(section.getStartLine() + client.lineShift());
        frame.setColumn(section.getStartColumn() + client.columnShift());
        return frame;
    }

    ScopesResponse scopes(int frameId) {
        DebugStackFrame frame = numbered(frames, frameId);
        DebugScope own = frame.getScope();
        DebugValue returned = frameId == 1 ? event.getReturnValue() : null;
        List<Scope> scopes = new ArrayList<>();
        scopes.add(scope("Local", frame, own, returned));
        if (own != null && own.getParent() != null) {
            scopes.add(scope("Module", frame, own.getParent(), null));
        }
        scopes.add(scope(
                "Global",
                frame,
                event.getSession().getTopScope(frame.getLanguage().getId()),
                null));
        ScopesResponse response = new ScopesResponse();
        response.setScopes(scopes.toArray(Scope[]::new));
        return response;
    }

    private Scope scope(String name, DebugStackFrame frame, DebugScope variables, DebugValue returned) {
        Scope scope = new Scope();
        scope.setName(name);
        scope.setVariablesReference(add(new Folder(frame, (start, count) -> {
            List<Member> members = variables == null ? new ArrayList<>() : Member.variablesOf(variables);
            if (returned != null) {
                members.add(0, new Member("Return value", returned, null));
            }
            return members;
        })));
        return scope;
    }

    VariablesResponse variables(VariablesArguments asked) {
        Folder folder = numbered(folders, asked.getVariablesReference());

        List<Member> members = folder.members().apply(orZero(asked.getStart()), orZero(asked.getCount()));
        VariablesResponse response = new VariablesResponse();
        response.setVariables(members.stream()
                .map(member -> describe(member.name(), member.value(), folder.frame()))
                .toArray(Variable[]::new));
        return response;
    }

    SetVariableResponse setVariable(SetVariableArguments asked) {
        Folder folder = numbered(folders, asked.getVariablesReference());
        Member member = folder.members().apply(0, 0).stream()
                .filter(candidate -> candidate.name().equals(asked.getName()) && candidate.setter() != null)
                .findFirst()
                .orElseThrow(() -> Client.refusal("'" + asked.getName() + "' cannot be changed."));
        DebugValue value = folder.frame().eval(asked.getValue());
        member.setter().accept(value);
        Variable shown = describe(member.name(), value, folder.frame());
        SetVariableResponse response = new SetVariableResponse();
        response.setValue(shown.getValue());
        response.setType(shown.getType());
        response.setVariablesReference(shown.getVariablesReference());
        response.setIndexedVariables(shown.getIndexedVariables());
        return response;
    }

    EvaluateResponse evaluate(EvaluateArguments asked) {
        DebugStackFrame frame = numbered(frames, Objects.requireNonNullElse(asked.getFrameId(), frames.size()));
        DebugValue value = frame.eval(asked.getExpression());
        Variable shown = describe("", value, frame);
        EvaluateResponse response = new EvaluateResponse();
        response.setResult(Values.show(value));
        response.setType(shown.getType());
        response.setVariablesReference(shown.getVariablesReference());
        response.setIndexedVariables(shown.getIndexedVariables());
        return response;
    }

    ExceptionInfoResponse exceptionInfo() {
        DebugException error = event.getException();
        if (error == null) {
            throw Client.refusal("No error has stopped the program.");
        }
        ExceptionInfoResponse response = new ExceptionInfoResponse();
        response.setExceptionId(Objects.requireNonNullElse(Values.memberOf(error, "kind"), "HostError"));
        response.setDescription(error.getMessage());
        response.setBreakMode(
                error.getCatchLocation() == null ? ExceptionBreakMode.UNHANDLED : ExceptionBreakMode.ALWAYS);
        return response;
    }

    private Variable describe(String name, DebugValue value, DebugStackFrame frame) {
        Variable variable = new Variable();
        variable.setName(name);
        variable.setValue(Values.briefly(value));
        DebugValue type = value.getMetaObject();
        variable.setType(type == null ? null : type.getMetaSimpleName());
        if (Member.hasParts(value)) {
            variable.setVariablesReference(
                    add(new Folder(frame, (start, count) -> Member.partsOf(value, start, count))));
            variable.setIndexedVariables(value.isArray() ? value.getArray().size() : null);
        }
        return variable;
    }

    private int add(Folder folder) {
        folders.add(folder);
        return folders.size();
    }

    private static <T> T numbered(List<T> all, int number) {
        if (number < 1 || number > all.size()) {
            throw Client.refusal("This stop has no frame or variable with the number " + number + ".");
        }
        return all.get(number - 1);
    }

    private static int orZero(Integer number) {
        return number == null ? 0 : Math.max(0, number);
    }
}
