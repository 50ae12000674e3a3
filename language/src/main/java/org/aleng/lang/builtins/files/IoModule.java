package org.aleng.lang.builtins.files;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.List;
import org.aleng.lang.values.Printer;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.library.Library;
import org.aleng.shared.system.Console;
import org.aleng.shared.text.TextBuilder;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Strings;

/** {@code std/io}, and its functions for the standard streams. */
public final class IoModule {
    public static final Library LIBRARY = new Library(
            "std/io",
            "Files and the standard streams. A relative path starts at the current folder. Text is written as UTF-8, and is read"
                    + " as a script is, after unpacking if it is gzip; the option `encoding` names another, and then a byte or character that does not fit is"
                    + " an error. A failure is an `IOError`, and so is a host's refusal, which names the missing permission.",
            List.of(
                    FileContentsFactory.getFactories(),
                    FileEntriesFactory.getFactories(),
                    IoModuleFactory.getFactories()));

    private IoModule() {}

    @Builtin(
            signature = "ReadInput()",
            returns = "String",
            help = "Gives the rest of standard input as one string, with `\\n` after every line.")
    abstract static class ReadInput extends BuiltinNode.Nullary {
        @Specialization
        @TruffleBoundary
        TruffleString read() {
            Console console = context().console();
            TextBuilder text = new TextBuilder(this);
            for (TruffleString line = console.readText(this); line != null; line = console.readText(this)) {
                text.append(line);
                text.appendCode('\n');
            }
            return text.toText();
        }
    }

    @Builtin(
            signature = "PrintError($values)",
            returns = "Null",
            help = "Writes to standard error as `Print` does to standard output.")
    abstract static class PrintError extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        Object print(Object[] values) {
            for (Object value : values.length == 0 ? new Object[] {Strings.EMPTY} : values) {
                context().console().printError(Printer.print(value, this) + "\n", this);
            }
            return Null.VALUE;
        }
    }
}
