package org.aleng.lang.builtins.parallel;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.ThreadLocalAction;
import com.oracle.truffle.api.TruffleContext;
import com.oracle.truffle.api.TruffleLanguage;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.aleng.lang.AlengLanguage;
import org.aleng.lang.numbers.LostDigits;
import org.aleng.shared.ScriptContext;
import org.aleng.shared.errors.InterruptException;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.system.Console;

/**
 * A context of its own that runs one function. It has its caller's permissions, options and limits, and Truffle
 * interrupts and closes it along with that. All workers of an engine share their code, even where the caller's is
 * compiled for it alone.
 */
final class Worker {
    /** Made in advance, as there may be no memory left when it is needed. */
    final Batch farewell = new Batch(0, new Object[0]);

    private final TruffleContext context;
    private final TruffleLanguage.Env env;
    private final CallTarget work;
    private final List<WholeLines> streams;
    private volatile boolean stopped;
    private volatile boolean busy;

    /** Runs in the caller's context. One that has company holds back each line of its output until that is whole. */
    Worker(ModuleMember function, boolean hasCompany, LocatedNode at) {
        ScriptContext caller = at.context();
        Lineage lineage = Lineage.of(at).forWorker(function, at);
        TruffleLanguage.Env outer = caller.env();
        context = outer.newInnerContextBuilder()
                .inheritAllAccess(true)
                .forceSharing(true)
                .initializeCreatorContext(true)
                .environment(outer.getEnvironment())
                .arguments(AlengLanguage.ID, outer.getApplicationArguments())
                .in(InputStream.nullInputStream())
                .build();
        OutputStream out = caller.console().out();
        OutputStream err = caller.console().err();
        streams = hasCompany ? List.of(new WholeLines(out), new WholeLines(err)) : List.of();
        LostDigits lostDigits = AlengLanguage.get(at).lostDigits();
        Object previous = context.enter(null);
        try {
            AlengLanguage language = AlengLanguage.get(null);
            ScriptContext own = language.context(null);
            own.console().divert(hasCompany ? streams.get(0) : out, hasCompany ? streams.get(1) : err);
            own.modules().lookUpLike(caller.modules());
            own.state(Lineage.class, () -> lineage);
            language.lostDigits().shareWith(lostDigits);
            env = own.env();
            work = new WorkerRootNode(language, function, () -> stopped).getCallTarget();
        } finally {
            context.leave(null, previous);
        }
    }

    /** Whatever goes wrong ends up in the batch. */
    void work(Batch batch) {
        busy = true;
        try {
            Object previous = context.enter(null);
            try {
                work.call(null, batch);
            } finally {
                context.leave(null, previous);
            }
        } catch (RuntimeException | Error e) {
            batch.failure = e;
        } finally {
            busy = false;
        }
    }

    /** Interrupts it, from any thread, without waiting. A script can lose one interrupt at the end of its stack. */
    @SuppressWarnings("FutureReturnValueIgnored")
    void stop() {
        stopped = true;
        try {
            if (busy) {
                env.submitThreadLocal(null, new ThreadLocalAction(true, false) {
                    @Override
                    protected void perform(Access access) {
                        throw new InterruptException("The worker was stopped.", access.getLocation());
                    }
                });
            }
        } catch (IllegalStateException closed) {
            // The host has been quicker.
        }
    }

    /** For one that has stopped. */
    void close(LocatedNode at) {
        context.close();
        try {
            for (WholeLines stream : streams) {
                stream.release();
            }
        } catch (IOException e) {
            throw Console.failed("written", e, at);
        }
    }
}
