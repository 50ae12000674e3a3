package org.aleng.shared.errors;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import com.oracle.truffle.api.utilities.TriState;
import java.util.List;
import java.util.function.Supplier;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.source.Diagnostic;
import org.aleng.shared.values.NameList;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Strings;

/**
 * An error in a script, and also the object that a script catches and the host receives.
 *
 * <p>Most errors that are caught are never reported, so making one does as little as it can. Its hint, its place and
 * its trace are worked out when somebody asks.
 */
@ExportLibrary(InteropLibrary.class)
@SuppressWarnings("serial")
public final class ScriptError extends AbstractTruffleException {
    private static final List<String> MEMBERS = List.of("kind", "message", "value", "file", "line", "trace", "report");

    private final ScriptLanguage language;
    private final ErrorKind kind;
    private final Object value;
    private String text;
    private Supplier<String> hint;

    /** For a syntax error, all of the file's faults and the file; else null. */
    List<Diagnostic> faults;

    Source faultySource;
    boolean blamesCaller;

    /** The node that caught this error, while it is not being thrown. */
    Node catcher;

    /** Null unless it arose in another context. */
    RemoteError remote;

    ScriptError(ScriptLanguage language, ErrorKind kind, String text, Object value, Node location) {
        super(null, null, kind == ErrorKind.RECURSION ? 2 * CallDepth.LIMIT : UNLIMITED_STACK_TRACE, location);
        this.language = language;
        this.kind = kind;
        this.text = text;
        this.value = value;
    }

    /** Loads now what a stack overflow will need, as a class that fails to initialise then is lost for good. */
    public static void prepare() {
        ErrorKind.values();
    }

    /** The template is one for {@link Messages}. Nodes call {@link LocatedNode#fail} instead. */
    @TruffleBoundary
    public static ScriptError of(
            ScriptLanguage language, Node at, ErrorKind kind, String template, Object... arguments) {
        return new ScriptError(language, kind, Messages.fill(language, template, arguments), Null.VALUE, at);
    }

    /** The error for a value that a script throws. */
    public static ScriptError thrown(Object value, LocatedNode at) {
        return new ScriptError(at.language(), ErrorKind.THROWN, null, value, at);
    }

    /** Without a node, it takes the place of the innermost call. */
    public static ScriptError recursion(ScriptLanguage language, Node at) {
        language.context(null).callDepth().forgetChecks();
        return new ScriptError(language, ErrorKind.RECURSION, "The calls or the data nest too deeply.", Null.VALUE, at);
    }

    static ScriptError foreign(AbstractTruffleException original, String message, LocatedNode at) {
        return new ScriptError(at.language(), ErrorKind.HOST, message, original, at);
    }

    public static ScriptError syntax(ScriptLanguage language, Source source, List<Diagnostic> faults) {
        ScriptError error =
                new ScriptError(language, ErrorKind.SYNTAX, faults.get(0).message(), Null.VALUE, null);
        error.faults = faults;
        error.faultySource = source;
        return error;
    }

    /** Adds advice to the report. */
    @TruffleBoundary
    public ScriptError hint(String advice) {
        return hintLazily(() -> advice);
    }

    /** Adds advice that is costly to find. It may turn out to be null. */
    public ScriptError hintLazily(Supplier<String> advice) {
        hint = advice;
        return this;
    }

    /** Reports the error at the call of the function that raises it, for a fault in the arguments. */
    public ScriptError atCaller() {
        blamesCaller = true;
        return this;
    }

    /** Ends its trace at a node. Scripts' handlers use {@link Catching#accept}, which does not give them every error. */
    public ScriptError caughtAt(Node node) {
        catcher = node;
        return this;
    }

    /** What to throw in order to pass a caught error on: an error from outside leaves as it came. */
    public AbstractTruffleException rethrown() {
        catcher = null;
        return origin();
    }

    /** Prints a thrown value on its way to the host, while an exit or a stop inside its {@code ToString} can still end the script. */
    public ScriptError leaving() {
        text();
        return this;
    }

    /** The exception that was thrown, which has the stack. */
    AbstractTruffleException origin() {
        return kind == ErrorKind.HOST && value instanceof AbstractTruffleException original ? original : this;
    }

    public ErrorKind kind() {
        return kind;
    }

    /** What the script threw, the foreign error behind a {@code HostError}, or {@link Null}. */
    public Object value() {
        return value;
    }

    /** The message without its kind. */
    @TruffleBoundary
    public String text() {
        if (text == null) {
            try {
                text = language.display(value, null);
            } catch (AbstractTruffleException | StackOverflowError e) {
                if (e instanceof AbstractTruffleException stop && !Catching.isCatchable(stop)) {
                    throw stop;
                }
                Catching.stopIfHostAsked(language, null);
                text = unprintable();
            }
        }
        return text;
    }

    private String unprintable() {
        return Messages.fill(language, "{type} that cannot be printed", value);
    }

    String advice() {
        if (kind == ErrorKind.RECURSION) {
            return "Check that the recursion has a case that ends it.";
        }
        return hint == null ? null : hint.get();
    }

    @Override
    @TruffleBoundary
    public String getMessage() {
        try {
            return kind.label() + ": " + text();
        } catch (AbstractTruffleException stop) {
            // Truffle asks while it makes the host's exception, and has no way to throw another.
            return kind.label() + ": " + unprintable();
        }
    }

    public static List<String> memberNames() {
        return MEMBERS;
    }

    /** The value of a member, or null if there is none of that name. */
    @TruffleBoundary
    public Object member(String name) {
        return switch (name) {
            case "kind" -> Strings.of(kind.label());
            case "message" -> Strings.of(text());
            case "value" -> value;
            case "file" ->
                hasSourceLocation()
                        ? Strings.of(ErrorReport.place(this).getSource().getName())
                        : Null.VALUE;
            case "line" ->
                hasSourceLocation() ? (Object) ErrorReport.place(this).getStartLine() : Null.VALUE;
            case "trace" -> Strings.of(String.join("\n", CallTrace.lines(this)));
            case "report" -> Strings.of(ErrorReport.render(this));
            default -> null;
        };
    }

    @ExportMessage
    boolean hasMembers() {
        return true;
    }

    @ExportMessage
    Object getMembers(@SuppressWarnings("unused") boolean includeInternal) {
        return new NameList(MEMBERS);
    }

    @ExportMessage
    @TruffleBoundary
    boolean isMemberReadable(String name) {
        return MEMBERS.contains(name);
    }

    @ExportMessage
    Object readMember(String name) throws UnknownIdentifierException {
        Object member = member(name);
        if (member == null) {
            throw UnknownIdentifierException.create(name);
        }
        return language == null ? member : language.export(member);
    }

    @ExportMessage
    ExceptionType getExceptionType() {
        return faults == null ? ExceptionType.RUNTIME_ERROR : ExceptionType.PARSE_ERROR;
    }

    @ExportMessage
    @TruffleBoundary
    boolean isExceptionIncompleteSource() {
        return faults != null && faults.stream().allMatch(Diagnostic::incomplete);
    }

    @ExportMessage
    @TruffleBoundary
    boolean hasSourceLocation() {
        return ErrorReport.place(this) != null;
    }

    @ExportMessage
    @TruffleBoundary
    SourceSection getSourceLocation() throws UnsupportedMessageException {
        if (!hasSourceLocation()) {
            throw UnsupportedMessageException.create();
        }
        return ErrorReport.place(this);
    }

    @ExportMessage
    @TruffleBoundary
    String toDisplayString(boolean allowSideEffects) {
        return kind.label() + ": " + (allowSideEffects || text != null ? text() : language.inspect(value));
    }

    @ExportMessage
    TriState isIdenticalOrUndefined(Object other) {
        return other instanceof ScriptError ? TriState.valueOf(other == this) : TriState.UNDEFINED;
    }

    @ExportMessage
    @TruffleBoundary
    int identityHashCode() {
        return System.identityHashCode(this);
    }
}
