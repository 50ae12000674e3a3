package org.aleng.dialects.lns.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import java.io.IOException;
import java.io.OutputStream;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.ExitException;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.system.ChildProcess;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** The built-ins for time and processes. */
final class SystemBuiltins {
    private SystemBuiltins() {}

    @Builtin(signature = "millis()", help = "The milliseconds since lns started, with their fraction.")
    abstract static class Millis extends BuiltinNode.Nullary {
        @Specialization
        double millis() {
            return ((Stopwatch) language()).millis();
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
            throw new ExitException(status == Null.VALUE ? 0 : (int) Numbers.plainToDouble(status), this);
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
            String[] shell = {"/bin/sh", "-c", Strings.toJava(command)};
            try {
                return new ChildProcess(shell, this)
                        .run(bytes -> pass(bytes, env.out()), bytes -> pass(bytes, env.err()));
            } catch (SecurityException e) {
                throw fail(ErrorKind.IO, "A command cannot be run without permission to start processes.")
                        .hint("The host grants it with allowCreateProcess.");
            } catch (IOException e) {
                throw fail(ErrorKind.IO, "The command cannot be run: {}.", e.getMessage());
            }
        }

        private static void pass(byte[] bytes, OutputStream stream) throws IOException {
            stream.write(bytes);
            stream.flush();
        }
    }
}
