package org.aleng.lang.nodes.literals;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.List;
import org.aleng.lang.nodes.operators.TextNode;
import org.aleng.lang.nodes.operators.TextNodeGen;
import org.aleng.lang.syntax.FieldSpec;
import org.aleng.lang.text.Template;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.values.Numbers;

/** An interpolation that has a field, as in {@code $"{total:.2f}"}. One without is a join. */
public final class TemplateNode extends ExpressionNode {
    private final Template template;

    @Children
    private final ExpressionNode[] values;

    /** A value that is shown as text is printed at once, as a later one may change it. Null for the others. */
    @Children
    private final TextNode[] printers;

    public TemplateNode(List<String> texts, List<FieldSpec> fields, List<ExpressionNode> values) {
        this.template = new Template(texts, fields);
        this.values = values.toArray(new ExpressionNode[0]);
        this.printers = new TextNode[fields.size()];
        for (int i = 0; i < printers.length; i++) {
            printers[i] = fields.get(i).kind() == 's' ? TextNodeGen.create() : null;
        }
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        Object[] given = new Object[values.length];
        for (int i = 0; i < values.length; i++) {
            Object value = values[i].execute(frame);
            if (Numbers.isNumber(value)) {
                given[i] = value;
            } else if (printers[i] != null) {
                given[i] = printers[i].execute(value);
            } else {
                throw values[i]
                        .fail(ErrorKind.TYPE, "This field needs a Number, but got {type}.", value)
                        .hint("For any value, end the field in 's'.");
            }
        }
        return template.fill(given, this);
    }
}
