package org.aleng.jsr223;

import com.oracle.truffle.api.TruffleLanguage;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.function.Consumer;
import org.aleng.shared.interop.EntryWatcher;
import org.graalvm.polyglot.Context;

/**
 * What happens around each use of a context, be it an evaluation or the call of a function that the host has kept: the
 * bindings are brought in step, and the limits start afresh. Only a thread that is inside the context comes here.
 */
final class Uses implements EntryWatcher {
    private final Reference<Session> session;
    private final Reference<Context> polyglot;
    private final TruffleLanguage.Env env;
    private Settings settings;
    private Deadline deadline;

    /** How many evaluations and calls from the host are under way. */
    private int depth;

    Uses(Session session, Context polyglot, TruffleLanguage.Env env, Settings settings) {
        this.session = new WeakReference<>(session);
        this.polyglot = new WeakReference<>(polyglot);
        this.env = env;
        this.settings = settings;
    }

    boolean isUnderWay() {
        return depth > 0;
    }

    boolean contextHasEnded() {
        return env.getContext().isCancelling() || env.getContext().isClosed();
    }

    /** An evaluation inside another counts against the limits of the outer. */
    void begin(Settings given) {
        withSession(Session::copyIn);
        if (depth == 0) {
            settings = given;
            Context context = polyglot.get();
            if (context != null && settings.limitsStatements()) {
                context.resetLimits();
            }
            deadline = settings.timeout() == null ? null : new Deadline(settings.timeout(), env);
        }
        depth++;
    }

    void end() {
        if (--depth == 0 && deadline != null) {
            deadline.lift();
        }
        withSession(Session::copyOut);
    }

    /** A callback during an evaluation, such as a comparator, is part of that, and may be called very often. */
    @Override
    public void enter() {
        if (depth == 0) {
            begin(settings);
        } else {
            depth++;
        }
    }

    @Override
    public void leave() {
        if (depth == 1) {
            end();
        } else {
            depth--;
        }
    }

    private void withSession(Consumer<Session> action) {
        Session alive = session.get();
        if (alive != null) {
            action.accept(alive);
        }
    }
}
