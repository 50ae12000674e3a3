package org.aleng.shared.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.Frame;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.GenerateWrapper;
import com.oracle.truffle.api.instrumentation.InstrumentableNode;
import com.oracle.truffle.api.instrumentation.ProbeNode;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.instrumentation.Tag;
import com.oracle.truffle.api.interop.NodeLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import org.aleng.shared.ScriptRootNode;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.source.Span;
import org.aleng.shared.storage.FrameScope;
import org.aleng.shared.values.TypesGen;

/**
 * A piece of a program that runs and gives a value. Statements are expressions too, whose value is mostly unused.
 *
 * <p>A parent that has seen only one type from a child asks for it through the typed method, and nothing is boxed.
 */
@GenerateWrapper
@ExportLibrary(NodeLibrary.class)
public abstract class ExpressionNode extends LocatedNode implements InstrumentableNode {
    private static final int STATEMENT = 1;
    private static final int ROOT = 2;
    private static final int ROOT_BODY = 4;
    private static final int TRY_BLOCK = 8;

    private byte tags;

    public abstract Object execute(VirtualFrame frame);

    public void executeVoid(VirtualFrame frame) {
        execute(frame);
    }

    public int executeInt(VirtualFrame frame) throws UnexpectedResultException {
        return TypesGen.expectInteger(execute(frame));
    }

    public long executeLong(VirtualFrame frame) throws UnexpectedResultException {
        return TypesGen.expectLong(execute(frame));
    }

    public double executeDouble(VirtualFrame frame) throws UnexpectedResultException {
        return TypesGen.expectDouble(execute(frame));
    }

    public boolean executeBoolean(VirtualFrame frame) throws UnexpectedResultException {
        return TypesGen.expectBoolean(execute(frame));
    }

    /**
     * Gives a node that does the same where nothing follows it but the arrival at {@code target}. There a jump to that
     * target need not throw. This is asked while the tree is being built.
     */
    public ExpressionNode asLastBefore(JumpTarget target) {
        return this;
    }

    /**
     * Tells a statement that its parent returns early for a {@link PendingJump}, so that jumps to {@code target} may
     * wait there. Gives whether one can. This is asked while the tree is being built.
     */
    public boolean deferJumpsTo(JumpTarget target) {
        return false;
    }

    /** Whether this surely ends in a jump to {@code target}. */
    public boolean alwaysJumpsTo(JumpTarget target) {
        return false;
    }

    /** Places a node in its source. */
    public static <T extends LocatedNode> T at(Span span, T node) {
        node.locate(span);
        return node;
    }

    /** Makes this a place where debuggers stop, and that statement limits count. It keeps a span that it has. */
    public final ExpressionNode asStatement(Span span) {
        return tag(STATEMENT, span);
    }

    public final ExpressionNode asRoot(Span span) {
        return tag(ROOT, span);
    }

    public final ExpressionNode asRootBody(Span span) {
        return tag(ROOT_BODY, span);
    }

    /** Tells debuggers that an error which leaves this node will be caught. */
    public final ExpressionNode asTryBlock(Span span) {
        return tag(TRY_BLOCK, span);
    }

    /** Takes over the place of a node that this one replaces. */
    public final ExpressionNode standingFor(ExpressionNode replaced) {
        return replaced.span() == null ? this : tag(replaced.tags, replaced.span());
    }

    private ExpressionNode tag(int added, Span span) {
        tags = (byte) (tags | added);
        if (span() == null) {
            locate(span);
        }
        return this;
    }

    @Override
    public boolean hasTag(Class<? extends Tag> tag) {
        return (tag == StandardTags.StatementTag.class && (tags & STATEMENT) != 0)
                || (tag == StandardTags.RootTag.class && (tags & ROOT) != 0)
                || (tag == StandardTags.RootBodyTag.class && (tags & ROOT_BODY) != 0)
                || (tag == StandardTags.TryBlockTag.class && (tags & TRY_BLOCK) != 0)
                || (tag == StandardTags.ExpressionTag.class && (tags & ROOT) == 0);
    }

    /** Lets a debugger ask a try block which errors will be caught. */
    @Override
    public Object getNodeObject() {
        Node owner = getParent() instanceof WrapperNode ? getParent().getParent() : getParent();
        return (tags & TRY_BLOCK) != 0 && owner instanceof TryBlock.Owner catcher ? new TryBlock(catcher) : null;
    }

    @Override
    public final boolean isInstrumentable() {
        return span() != null;
    }

    @Override
    public WrapperNode createWrapper(ProbeNode probe) {
        language().uninstrumented().invalidate();
        return new ExpressionNodeWrapper(this, probe);
    }

    @ExportMessage
    final boolean hasScope(@SuppressWarnings("unused") Frame frame) {
        return true;
    }

    @ExportMessage
    final Object getScope(Frame frame, @SuppressWarnings("unused") boolean nodeEnter) {
        return scopeIn(frame == null ? null : frame.materialize());
    }

    @TruffleBoundary
    private Object scopeIn(MaterializedFrame frame) {
        return new FrameScope((ScriptRootNode) getRootNode(), this, frame);
    }
}
