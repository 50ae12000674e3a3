package org.aleng.lang.nodes.access;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import org.aleng.lang.values.Field;
import org.aleng.lang.values.Shape;
import org.aleng.lang.values.ShapedObject;
import org.aleng.lang.values.Storage;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.values.TypesGen;

/** {@code receiver.name}. */
public final class ReadMemberNode extends ExpressionNode {
    @Child
    private ExpressionNode receiver;

    @Child
    private MemberNode member;

    /** The first field that this has read. With it, the interpreter reads a number without boxing it. */
    private Shortcut shortcut;

    private record Shortcut(Shape shape, Field field) {
        static final Shortcut NONE = new Shortcut(null, null);

        boolean isObsolete() {
            return shape != null && shape.isIrregular();
        }
    }

    public ReadMemberNode(ExpressionNode receiver, String name) {
        this.receiver = receiver;
        this.member = MemberNodeGen.create(name, false);
    }

    @Override
    public Object execute(VirtualFrame frame) {
        Object object = receiver.execute(frame);
        Field field = knownField(object);
        return field != null ? field.read((ShapedObject) object) : lookUp(object);
    }

    @Override
    public int executeInt(VirtualFrame frame) throws UnexpectedResultException {
        Object object = receiver.execute(frame);
        Field field = knownField(object);
        return field != null && field.storage() == Storage.INT
                ? field.readInt((ShapedObject) object)
                : TypesGen.expectInteger(lookUp(object));
    }

    @Override
    public double executeDouble(VirtualFrame frame) throws UnexpectedResultException {
        Object object = receiver.execute(frame);
        Field field = knownField(object);
        return field != null && field.storage() == Storage.DOUBLE
                ? field.readDouble((ShapedObject) object)
                : TypesGen.expectDouble(lookUp(object));
    }

    private Field knownField(Object object) {
        Shortcut known = CompilerDirectives.inInterpreter() ? shortcut : null;
        return known != null
                        && object instanceof ShapedObject shaped
                        && shaped.shape == known.shape
                        && !known.shape.isIrregular()
                ? known.field
                : null;
    }

    private Object lookUp(Object object) {
        if (CompilerDirectives.inInterpreter() && (shortcut == null || shortcut.isObsolete())) {
            shortcut = object instanceof ShapedObject shaped && !shaped.hasTable()
                    ? new Shortcut(shaped.shape, shaped.shape.find(member.key))
                    : Shortcut.NONE;
        }
        return member.execute(object);
    }
}
