package org.aleng.lang.builtins.parallel;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.function.BooleanSupplier;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.ScriptRootNode;
import org.aleng.shared.calls.Callable;
import org.aleng.shared.calls.DispatchNode;
import org.aleng.shared.calls.DispatchNodeGen;
import org.aleng.shared.errors.Catching;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.memory.MemoryMeter;

/** A {@link Worker}'s side of a job. It takes a {@link Batch}, and turns its items into results. */
final class WorkerRootNode extends ScriptRootNode {
    @Child
    private Loop loop;

    WorkerRootNode(ScriptLanguage language, ModuleMember member, BooleanSupplier stopped) {
        super(language, null, "worker", null);
        loop = new Loop(member, stopped);
    }

    @Override
    public Object execute(VirtualFrame frame) {
        loop.run((Batch) frame.getArguments()[0]);
        return true;
    }

    /** Each worker has its own, so the JVM compiles the loop once for all, and Graal only the function. */
    private static final class Loop extends LocatedNode {
        @Child
        private DispatchNode dispatch = DispatchNodeGen.create();

        private final ModuleMember member;
        private final BooleanSupplier stopped;
        private final Packer packer = new Packer(this);
        private final Unpacker unpacker = new Unpacker(this);
        private Callable function;

        Loop(ModuleMember member, BooleanSupplier stopped) {
            this.member = member;
            this.stopped = stopped;
        }

        @TruffleBoundary
        void run(Batch batch) {
            MemoryMeter meter = language().memoryMeter(this);
            try {
                if (meter != null) {
                    meter.enter(this);
                }
                work(batch);
                if (meter != null) {
                    meter.checkResult(batch, this);
                }
            } catch (AbstractTruffleException e) {
                batch.failure = packer.packError(caught(e));
            } catch (StackOverflowError e) {
                batch.failure = packer.packError(caught(ScriptError.recursion(language(), this)));
            } finally {
                if (meter != null) {
                    meter.leave();
                }
            }
        }

        /** An exit or an interrupt is thrown on, as it is the same in any context. */
        private ScriptError caught(AbstractTruffleException exception) {
            return exception instanceof ScriptError error ? error.caughtAt(this) : Catching.accept(exception, this);
        }

        private void work(Batch batch) {
            if (function == null && !stopped.getAsBoolean()) {
                function = member.load(this);
                Lineage.of(this).imported(member);
            }
            long start = System.nanoTime();
            Object[] values = batch.values;
            int done = 0;
            while (done < values.length && !stopped.getAsBoolean() && (done == 0 || !batch.recalled)) {
                values[done] = packer.pack(dispatch.call(function, unpacker.unpack(values[done])));
                done++;
                TruffleSafepoint.poll(this);
            }
            batch.done = done;
            batch.nanos = System.nanoTime() - start;
        }
    }
}
