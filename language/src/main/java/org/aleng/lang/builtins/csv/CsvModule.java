package org.aleng.lang.builtins.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.aleng.lang.builtins.files.FileCursor;
import org.aleng.lang.builtins.files.Output;
import org.aleng.lang.builtins.files.Writing;
import org.aleng.lang.builtins.options.Options;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.Lists;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.library.Library;
import org.aleng.shared.source.SourceDecoder;
import org.aleng.shared.text.Characters;
import org.aleng.shared.text.TextBuilder;
import org.aleng.shared.text.Utf8Buffer;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Strings;

/** {@code std/csv}. */
public final class CsvModule {
    public static final Library LIBRARY = new Library(
            "std/csv",
            "Tables as spreadsheets save them. Reading finds the encoding and the separator, and skips empty rows and a title. What is in doubt,"
                    + " and a row of the wrong width, is a `ValueError` with its line. [Files, CSV and processes](files.md#csv) explains the options.",
            List.of(CsvModuleFactory.getFactories()));

    private CsvModule() {}

    private static Options writeOptions(String function, Object given, LocatedNode at) {
        return Options.of(
                function,
                given,
                at,
                "separator",
                "columns",
                "header",
                "decimal",
                "formulas",
                "lineEnd",
                "encoding",
                "mark");
    }

    @Builtin(
            signature = "Read(path: String, options?: Map)",
            returns = "List",
            help =
                    "Gives a list with a map for each row, from the header's names to the cells, which are strings. Options: `separator`, `encoding`, `skip`, `header`, `columns`, `numbers`, `decimal`, `quotes`, `ragged`, `keepLineEnds`.")
    abstract static class Read extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        AlengList read(TruffleString path, Object options) {
            return Lists.ofWalkable(new FileRows(Strings.toJava(path), ReadOptions.of("Read", options, this)), this);
        }
    }

    @Builtin(
            signature = "Rows(path: String, options?: Map)",
            returns = "Sequence",
            help =
                    "Gives what `Read` would, for a `For` loop to walk. It holds one row at a time, so the file may have any size.")
    abstract static class Rows extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        Object rows(TruffleString path, Object given) {
            ReadOptions options = ReadOptions.of("Rows", given, this);
            FileCursor.checkReadable(Strings.toJava(path), this);
            return new FileRows(Strings.toJava(path), options);
        }
    }

    @Builtin(
            signature = "Parse(text: String, options?: Map)",
            returns = "List",
            help = "Gives what `Read` would for a file with this text.")
    abstract static class Parse extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        AlengList parse(TruffleString text, Object given) {
            ReadOptions options = ReadOptions.of("Parse", given, this);
            // The mark overrules an encoding among the options, which is meant for files.
            Utf8Buffer bytes = new Utf8Buffer();
            Characters characters = Characters.of(text);
            if (characters.length() == 0 || characters.at(0) != SourceDecoder.BYTE_ORDER_MARK) {
                bytes.appendCode(SourceDecoder.BYTE_ORDER_MARK);
            }
            bytes.append(characters);
            try {
                RowReader reader = new RowReader(
                        new ByteArrayInputStream(bytes.bytes(), 0, bytes.length()),
                        "the text",
                        options,
                        new Faults("the CSV text", this));
                AlengList rows = new AlengList();
                for (Object row = reader.next(this); row != null; row = reader.next(this)) {
                    rows.add(row, this);
                }
                return rows;
            } catch (IOException e) {
                throw fail(ErrorKind.VALUE, "Cannot read the CSV text: {}.", e.getMessage());
            }
        }
    }

    @Builtin(
            signature = "Write(path: String, rows, options?: Map)",
            returns = "Null",
            help =
                    "Writes a list or a sequence of rows, as safely as `WriteFile` does. Rows are lists, or maps, whose keys make the header. Text that a spreadsheet would run as a formula"
                            + " gets a `'` before it. Options: `separator`, `columns`, `header`, `decimal`, `formulas`, `lineEnd`, `encoding`, `mark`.")
    abstract static class Write extends BuiltinNode.Ternary {
        @Specialization
        @TruffleBoundary
        Object write(TruffleString path, Object rows, Object given) {
            Options options = writeOptions("Write", given, this);
            String name = Strings.toJava(path);
            try (Output output = Output.open(name, Writing.of(options).forName(name), this)) {
                new RowWriter(output.text(), options).writeAll(rows, this, () -> output.passOn(this));
                output.finish(this);
            }
            return Null.VALUE;
        }
    }

    @Builtin(
            signature = "Writer(path: String, options?: Map)",
            returns = "Writer",
            help =
                    "Gives a [writer](#writer-methods) that takes rows one by one, with the options of `Write`. Without `columns`, the first row's keys make the header.")
    abstract static class MakeWriter extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        Object open(TruffleString path, Object given) {
            Options options = writeOptions("Writer", given, this);
            String name = Strings.toJava(path);
            Output output = Output.open(name, Writing.of(options).forName(name), this);
            try {
                return new TableWriter(output, new RowWriter(output.text(), options), this);
            } catch (ScriptError wrongOption) {
                output.close();
                throw wrongOption;
            }
        }
    }

    @Builtin(
            signature = "Stringify(rows, options?: Map)",
            returns = "String",
            help = "Gives the text that `Write` would write.")
    abstract static class Stringify extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        TruffleString stringify(Object rows, Object given) {
            Options options = Options.of(
                    "Stringify", given, this, "separator", "columns", "header", "decimal", "formulas", "lineEnd");
            Utf8Buffer bytes = new Utf8Buffer();
            TextBuilder text = new TextBuilder(this);
            Runnable passOn = () -> {
                text.append(new String(bytes.bytes(), 0, bytes.length(), UTF_8));
                bytes.clear();
            };
            new RowWriter(bytes, options).writeAll(rows, this, passOn);
            passOn.run();
            return text.toText();
        }
    }
}
