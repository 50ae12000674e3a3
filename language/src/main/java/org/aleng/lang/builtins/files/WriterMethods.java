package org.aleng.lang.builtins.files;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import java.util.List;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.library.Library;
import org.aleng.shared.values.Null;

/** The methods of writers. */
public final class WriterMethods {
    public static final Library LIBRARY = new Library(
            "Writer methods",
            "Called on a writer of `std/io` or `std/csv`. One that is never closed leaves its file as it was, with a warning.",
            List.of(WriterMethodsFactory.getFactories()));

    private WriterMethods() {}

    @Builtin(
            signature = "Writer.Write($values)",
            returns = "Null",
            help =
                    "Writes the values as `PrintRaw` does, and `Bytes` as they are. For a CSV writer, each value is a row.")
    abstract static class Write extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        Object write(OpenWriter writer, Object[] values) {
            writer.write(values, false, this);
            return Null.VALUE;
        }
    }

    @Builtin(signature = "Writer.WriteLine($values)", returns = "Null", help = "As `Write`, and then ends the line.")
    abstract static class WriteLine extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        Object write(OpenWriter writer, Object[] values) {
            writer.write(values, true, this);
            return Null.VALUE;
        }
    }

    @Builtin(
            signature = "Writer.Close()",
            returns = "Null",
            help = "Makes what was written the file's content, as safely as `WriteFile` does.")
    abstract static class Close extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        Object close(OpenWriter writer) {
            writer.close(this);
            return Null.VALUE;
        }
    }

    @Builtin(
            signature = "Writer.Discard()",
            returns = "Null",
            help =
                    "Ends the writing and leaves the file as it was, except for what has already been appended. After `Close` it does nothing, so it suits a `Finally`.")
    abstract static class Discard extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        Object discard(OpenWriter writer) {
            writer.discard(this);
            return Null.VALUE;
        }
    }
}
