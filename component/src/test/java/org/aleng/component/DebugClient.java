package org.aleng.component;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.aleng.component.Running.PATIENCE_SECONDS;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.FunctionBreakpoint;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.NextArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.Scope;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.launch.DSPLauncher;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;

/** An editor's side of the Debug Adapter Protocol, on Eclipse's client library. */
final class DebugClient implements AutoCloseable {
    private final BlockingQueue<StoppedEventArguments> stops = new LinkedBlockingQueue<>();
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private final Queue<String> output = new ConcurrentLinkedQueue<>();
    private final Socket socket;
    private final Future<Void> listening;
    private final IDebugProtocolServer server;
    private int thread;
    private int frame;

    DebugClient(Running debuggee) throws IOException, InterruptedException {
        int port = Integer.parseInt(debuggee.awaitOutput("127\\.0\\.0\\.1:(\\d+)\\s"));
        socket = new Socket(InetAddress.getLoopbackAddress(), port);
        IDebugProtocolClient events = new IDebugProtocolClient() {
            @Override
            public void stopped(StoppedEventArguments stop) {
                stops.add(stop);
            }

            @Override
            public void output(OutputEventArguments text) {
                output.add(text.getOutput());
            }

            @Override
            public void terminated(TerminatedEventArguments end) {
                ended.complete(null);
            }
        };
        var launcher = DSPLauncher.createClientLauncher(events, socket.getInputStream(), socket.getOutputStream());
        server = launcher.getRemoteProxy();
        listening = launcher.startListening();
    }

    /** Attaches with one breakpoint, and lets the script start. */
    void attach(Path script, int line) throws Exception {
        attach(script, at(line));
        start();
    }

    static SourceBreakpoint at(int line) {
        SourceBreakpoint breakpoint = new SourceBreakpoint();
        breakpoint.setLine(line);
        return breakpoint;
    }

    /** Gives what the adapter makes of the breakpoints. */
    org.eclipse.lsp4j.debug.Breakpoint[] attach(Path script, SourceBreakpoint... wanted) throws Exception {
        InitializeRequestArguments hello = new InitializeRequestArguments();
        hello.setAdapterID("aleng");
        hello.setLinesStartAt1(true);
        hello.setColumnsStartAt1(true);
        hello.setPathFormat("path");
        answer(server.initialize(hello));
        answer(server.attach(Map.of()));

        Source source = new Source();
        source.setName(script.getFileName().toString());
        source.setPath(script.toString());
        SetBreakpointsArguments breakpoints = new SetBreakpointsArguments();
        breakpoints.setSource(source);
        breakpoints.setBreakpoints(wanted);
        return answer(server.setBreakpoints(breakpoints)).getBreakpoints();
    }

    void stopIn(String function, String errors) throws Exception {
        FunctionBreakpoint breakpoint = new FunctionBreakpoint();
        breakpoint.setName(function);
        SetFunctionBreakpointsArguments functions = new SetFunctionBreakpointsArguments();
        functions.setBreakpoints(new FunctionBreakpoint[] {breakpoint});
        answer(server.setFunctionBreakpoints(functions));
        SetExceptionBreakpointsArguments filters = new SetExceptionBreakpointsArguments();
        filters.setFilters(new String[] {errors});
        answer(server.setExceptionBreakpoints(filters));
    }

    /** All that the script and its logpoints have written. */
    String output() {
        return String.join("", output);
    }

    /** The members of an expression's value, each as {@code name = value}. */
    List<String> unfold(String expression) throws Exception {
        VariablesArguments request = new VariablesArguments();
        request.setVariablesReference(resultOf(expression).getVariablesReference());
        return Stream.of(answer(server.variables(request)).getVariables())
                .map(member -> member.getName() + " = " + member.getValue())
                .toList();
    }

    void set(String expression, String member, String value) throws Exception {
        SetVariableArguments request = new SetVariableArguments();
        request.setVariablesReference(resultOf(expression).getVariablesReference());
        request.setName(member);
        request.setValue(value);
        answer(server.setVariable(request));
    }

    void endScript() throws Exception {
        DisconnectArguments request = new DisconnectArguments();
        request.setTerminateDebuggee(true);
        answer(server.disconnect(request));
    }

    void start() throws Exception {
        answer(server.configurationDone(new ConfigurationDoneArguments()));
    }

    /** Waits for the next stop, and gives its innermost frame. */
    StackFrame awaitStop() throws Exception {
        StoppedEventArguments stop = stops.poll(PATIENCE_SECONDS, SECONDS);
        assertNotNull(stop, "the script did not stop");
        thread = stop.getThreadId();
        StackTraceArguments request = new StackTraceArguments();
        request.setThreadId(thread);
        StackFrame top = answer(server.stackTrace(request)).getStackFrames()[0];
        frame = top.getId();
        return top;
    }

    void awaitEnd() throws Exception {
        answer(ended);
    }

    /** The variables of all the stopped frame's scopes; an inner one hides an outer one. */
    Map<String, String> variables() throws Exception {
        ScopesArguments scopes = new ScopesArguments();
        scopes.setFrameId(frame);
        Map<String, String> values = new TreeMap<>();
        for (Scope scope : answer(server.scopes(scopes)).getScopes()) {
            VariablesArguments request = new VariablesArguments();
            request.setVariablesReference(scope.getVariablesReference());
            for (Variable variable : answer(server.variables(request)).getVariables()) {
                values.putIfAbsent(variable.getName(), variable.getValue());
            }
        }
        return values;
    }

    String evaluate(String expression) throws Exception {
        return resultOf(expression).getResult();
    }

    private EvaluateResponse resultOf(String expression) throws Exception {
        EvaluateArguments request = new EvaluateArguments();
        request.setFrameId(frame);
        request.setExpression(expression);
        return answer(server.evaluate(request));
    }

    void stepOver() throws Exception {
        NextArguments request = new NextArguments();
        request.setThreadId(thread);
        answer(server.next(request));
    }

    void resume() throws Exception {
        ContinueArguments request = new ContinueArguments();
        request.setThreadId(thread);
        answer(server.continue_(request));
    }

    @Override
    public void close() throws IOException {
        listening.cancel(true);
        socket.close();
    }

    private static <T> T answer(Future<T> request) throws Exception {
        return request.get(PATIENCE_SECONDS, SECONDS);
    }
}
