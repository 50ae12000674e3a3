package org.aleng.lang.text;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.List;
import org.aleng.lang.syntax.FieldSpec;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.Messages;
import org.aleng.shared.text.Characters;
import org.aleng.shared.text.TextBuilder;
import org.aleng.shared.values.Strings;

/** Text with fields in it, read once and then filled any number of times: that of {@code Format}, or an interpolation. */
public final class Template {
    /** One stands before each field, and one after the last. */
    private final Characters[] texts;

    private final FieldSpec[] fields;
    private final int usualLength;

    public Template(List<String> texts, List<FieldSpec> fields) {
        this.texts = new Characters[texts.size()];
        this.fields = fields.toArray(new FieldSpec[0]);
        int length = 16 * fields.size();
        for (int i = 0; i < this.texts.length; i++) {
            this.texts[i] = Characters.of(Strings.of(texts.get(i)));
            length += this.texts[i].length();
        }
        this.usualLength = Math.max(0, length);
    }

    @TruffleBoundary
    public static Template read(TruffleString template, LocatedNode at) {
        String whole = Strings.toJava(template);
        List<String> texts = new ArrayList<>();
        List<FieldSpec> fields = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        int position = 0;
        for (int start = whole.indexOf('%'); start >= 0; start = whole.indexOf('%', position)) {
            TruffleSafepoint.poll(at);
            text.append(whole, position, start);
            FieldSpec field = FieldSpec.read(whole, start + 1);
            position = start + 1 + field.spelling().length();
            if (field.spelling().equals("%")) {
                text.append('%');
            } else {
                texts.add(text.toString());
                fields.add(field);
                text.setLength(0);
            }
        }
        texts.add(text.append(whole, position, whole.length()).toString());
        return new Template(texts, fields);
    }

    @TruffleBoundary
    public TruffleString fill(Object[] values, LocatedNode at) {
        TextBuilder out = new TextBuilder(at, usualLength);
        for (int i = 0; i < fields.length; i++) {
            if (!fields[i].isKnown()) {
                throw at.fail(ErrorKind.VALUE, "'Format' does not know the field '%{}'.", fields[i].spelling())
                        .hint("The fields are %s, %d, %f, %e, %x, %o and %b. For a percent sign, write %%.");
            } else if (i == values.length) {
                throw at.fail(ErrorKind.VALUE, "'Format' has no value left for the field '%{}'.", fields[i].spelling());
            }
            out.append(texts[i], 0, texts[i].length());
            FieldWriter.write(out, fields[i], values[i], at);
        }
        if (fields.length < values.length) {
            throw at.fail(
                    ErrorKind.VALUE,
                    "'Format' got {}, but its template has {}.",
                    Messages.count(values.length, "value"),
                    Messages.count(fields.length, "field"));
        }
        out.append(texts[fields.length], 0, texts[fields.length].length());
        return out.toText();
    }
}
