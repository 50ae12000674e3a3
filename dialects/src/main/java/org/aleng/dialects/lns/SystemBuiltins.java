package org.aleng.dialects.lns;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.io.TruffleProcessBuilder;
import com.oracle.truffle.api.strings.TruffleString;
import java.io.IOException;
import org.aleng.nodes.calls.BuiltinNode;
import org.aleng.runtime.Null;
import org.aleng.runtime.Numbers;
import org.aleng.runtime.Strings;
import org.aleng.runtime.errors.ErrorKind;
import org.aleng.runtime.errors.ExitException;
import org.aleng.runtime.functions.Builtin;

/** The built-ins for time and processes. */
final class SystemBuiltins {
    private SystemBuiltins() {}

    @Builtin(signature = "millis()", help = "The milliseconds since lns started, with their fraction.")
    abstract static class Millis extends BuiltinNode.Nullary {
        @Specialization
        double millis() {
            return (System.nanoTime() - ((LnsLanguage) language()).startNanos()) / 1e6;
        }
    }

    @Builtin(signature = "sleep(milliseconds: number)", help = "Waits that long.")
    abstract static class Sleep extends BuiltinNode.Unary {
        @Specialization
        Object sleep(double milliseconds) {
            context().console().sleep(Math.max(0, milliseconds) / 1000, this);
            return Null.VALUE;
        }
    }

    @Builtin(
            signature = "exit(status?: number)",
            help = "Ends the program with a status, which is 0 unless it is given.")
    abstract static class Exit extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        Object exit(Object status) {
            throw new ExitException(status == Null.VALUE ? 0 : (int) Numbers.toDouble(status), this);
        }
    }

    @Builtin(
            signature = "call(command: string)",
            help = "Runs a shell command, which gets no input and shares the program's output, and gives its status.")
    abstract static class Call extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        int call(TruffleString command) {
            TruffleLanguage.Env env = context().env();
            if (!env.isCreateProcessAllowed()) {
                throw fail(ErrorKind.IO, "A command cannot be run without permission to start processes.")
                        .hint("The host grants it with allowCreateProcess.");
            }
            context().console().flush(this);
            TruffleProcessBuilder shell = env.newProcessBuilder("/bin/sh", "-c", Strings.toJava(command));
            shell.redirectOutput(shell.createRedirectToStream(env.out()));
            shell.redirectError(shell.createRedirectToStream(env.err()));
            try {
                return await(shell.start());
            } catch (IOException | SecurityException e) {
                throw fail(ErrorKind.IO, "The command cannot be run: {}.", e.getMessage());
            }
        }

        /** A time limit or a cancellation ends the wait, and the command with it. */
        private int await(Process process) throws IOException {
            try {
                process.getOutputStream().close();
                return TruffleSafepoint.setBlockedThreadInterruptibleFunction(this, Process::waitFor, process);
            } finally {
                process.destroyForcibly();
            }
        }
    }
}
