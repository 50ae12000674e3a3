package org.aleng.launcher.dap;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.aleng.launcher.breakpoints.Driver;
import org.aleng.launcher.breakpoints.Step;
import org.eclipse.lsp4j.debug.Capabilities;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.ContinueResponse;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ExceptionBreakpointsFilter;
import org.eclipse.lsp4j.debug.ExceptionInfoArguments;
import org.eclipse.lsp4j.debug.ExceptionInfoResponse;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.NextArguments;
import org.eclipse.lsp4j.debug.PauseArguments;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.eclipse.lsp4j.debug.SetVariableResponse;
import org.eclipse.lsp4j.debug.SourceArguments;
import org.eclipse.lsp4j.debug.SourceResponse;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.StepInArguments;
import org.eclipse.lsp4j.debug.StepOutArguments;
import org.eclipse.lsp4j.debug.ThreadsResponse;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.graalvm.polyglot.Context;

/** The requests of the Debug Adapter Protocol. They all arrive on one thread. */
final class Requests implements IDebugProtocolServer {
    private final Context context;
    private final Client client;
    private final Stops stops;
    private final Driver driver;
    private final EditorBreakpoints breakpoints;
    private final CompletableFuture<Void> configured = new CompletableFuture<>();

    /** What must wait until the present request has been handled, so that no event overtakes its response. */
    private Runnable sequel;

    private boolean launched;
    private boolean disconnected;

    Requests(Context context, Client client, boolean stopOnEntry) {
        this.context = context;
        this.client = client;
        this.stops = new Stops(client);
        this.driver = new Driver(context.getEngine(), stops);
        this.breakpoints = new EditorBreakpoints(driver, client);
        if (stopOnEntry) {
            stops.expectEntry();
            driver.pause();
        }
    }

    /** Completes when the editor has set its first breakpoints, or has gone. */
    CompletableFuture<Void> configured() {
        return configured;
    }

    void runSequel() {
        Runnable next = sequel;
        sequel = null;
        if (next != null) {
            next.run();
        }
    }

    /** Ends the debugging, and if asked the program too. */
    synchronized void letGo(boolean endProgram) {
        if (!disconnected) {
            disconnected = true;
            client.connect(null);
            if (endProgram) {
                context.close(true);
            } else {
                driver.close();
            }
            stops.release();
            configured.complete(null);
        }
    }

    @Override
    public CompletableFuture<Capabilities> initialize(InitializeRequestArguments hello) {
        client.introduce(hello);
        Capabilities can = new Capabilities();
        can.setSupportsConfigurationDoneRequest(true);
        can.setSupportsConditionalBreakpoints(true);
        can.setSupportsHitConditionalBreakpoints(true);
        can.setSupportsLogPoints(true);
        can.setSupportsFunctionBreakpoints(true);
        can.setSupportsSetVariable(true);
        can.setSupportsExceptionInfoRequest(true);
        can.setSupportsDelayedStackTraceLoading(true);
        can.setSupportTerminateDebuggee(true);
        can.setExceptionBreakpointFilters(
                new ExceptionBreakpointsFilter[] {filter("all", "All errors"), filter("uncaught", "Uncaught errors")});
        sequel = () -> client.tell(IDebugProtocolClient::initialized);
        return completedFuture(can);
    }

    private static ExceptionBreakpointsFilter filter(String name, String label) {
        ExceptionBreakpointsFilter filter = new ExceptionBreakpointsFilter();
        filter.setFilter(name);
        filter.setLabel(label);
        return filter;
    }

    /** The program is already there. But an editor that has started it expects it to end with the session. */
    @Override
    public CompletableFuture<Void> launch(Map<String, Object> settings) {
        launched = true;
        return completedFuture(null);
    }

    @Override
    public CompletableFuture<Void> attach(Map<String, Object> settings) {
        return completedFuture(null);
    }

    @Override
    public CompletableFuture<Void> configurationDone(ConfigurationDoneArguments none) {
        sequel = () -> configured.complete(null);
        return completedFuture(null);
    }

    @Override
    public CompletableFuture<Void> disconnect(DisconnectArguments asked) {
        boolean endProgram = Objects.requireNonNullElse(asked == null ? null : asked.getTerminateDebuggee(), launched);
        sequel = () -> letGo(endProgram);
        return completedFuture(null);
    }

    @Override
    public CompletableFuture<SetBreakpointsResponse> setBreakpoints(SetBreakpointsArguments asked) {
        SetBreakpointsResponse response = new SetBreakpointsResponse();
        response.setBreakpoints(breakpoints.setIn(asked.getSource(), asked.getBreakpoints()));
        return completedFuture(response);
    }

    @Override
    public CompletableFuture<SetFunctionBreakpointsResponse> setFunctionBreakpoints(
            SetFunctionBreakpointsArguments asked) {
        SetFunctionBreakpointsResponse response = new SetFunctionBreakpointsResponse();
        response.setBreakpoints(breakpoints.setOnFunctions(asked.getBreakpoints()));
        return completedFuture(response);
    }

    @Override
    public CompletableFuture<SetExceptionBreakpointsResponse> setExceptionBreakpoints(
            SetExceptionBreakpointsArguments asked) {
        List<String> filters = List.of(asked.getFilters());
        driver.stopOnErrors(filters.contains("all"), filters.contains("all") || filters.contains("uncaught"));
        return completedFuture(new SetExceptionBreakpointsResponse());
    }

    @Override
    public CompletableFuture<ThreadsResponse> threads() {
        var only = new org.eclipse.lsp4j.debug.Thread();
        only.setId(Stops.THREAD);
        only.setName("main");
        ThreadsResponse response = new ThreadsResponse();
        response.setThreads(new org.eclipse.lsp4j.debug.Thread[] {only});
        return completedFuture(response);
    }

    @Override
    public CompletableFuture<SourceResponse> source(SourceArguments asked) {
        SourceResponse response = new SourceResponse();
        response.setContent(
                client.numbered(asked.getSourceReference()).getCharacters().toString());
        return completedFuture(response);
    }

    @Override
    public CompletableFuture<Void> pause(PauseArguments asked) {
        sequel = stops.isStopped() ? null : driver::pause;
        return completedFuture(null);
    }

    @Override
    public CompletableFuture<ContinueResponse> continue_(ContinueArguments asked) {
        return ask(stop -> {
            stops.leave();
            return new ContinueResponse();
        });
    }

    @Override
    public CompletableFuture<Void> next(NextArguments asked) {
        return step(Step.Way.OVER);
    }

    @Override
    public CompletableFuture<Void> stepIn(StepInArguments asked) {
        return step(Step.Way.IN);
    }

    @Override
    public CompletableFuture<Void> stepOut(StepOutArguments asked) {
        return step(Step.Way.OUT);
    }

    private CompletableFuture<Void> step(Step.Way way) {
        return ask(stop -> {
            driver.step(stop.event(), way);
            stops.leave();
            return null;
        });
    }

    @Override
    public CompletableFuture<StackTraceResponse> stackTrace(StackTraceArguments asked) {
        return ask(stop -> stop.stackTrace(asked));
    }

    @Override
    public CompletableFuture<ScopesResponse> scopes(ScopesArguments asked) {
        return ask(stop -> stop.scopes(asked.getFrameId()));
    }

    @Override
    public CompletableFuture<VariablesResponse> variables(VariablesArguments asked) {
        return ask(stop -> stop.variables(asked));
    }

    @Override
    public CompletableFuture<SetVariableResponse> setVariable(SetVariableArguments asked) {
        return ask(stop -> stop.setVariable(asked));
    }

    @Override
    public CompletableFuture<EvaluateResponse> evaluate(EvaluateArguments asked) {
        return ask(stop -> stop.evaluate(asked));
    }

    @Override
    public CompletableFuture<ExceptionInfoResponse> exceptionInfo(ExceptionInfoArguments asked) {
        return ask(Inspection::exceptionInfo);
    }

    private <T> CompletableFuture<T> ask(Function<Inspection, T> question) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        sequel = () -> stops.ask(question, answer);
        return answer;
    }
}
