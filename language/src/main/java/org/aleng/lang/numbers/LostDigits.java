package org.aleng.lang.numbers;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.source.SourceSection;
import java.util.concurrent.atomic.AtomicBoolean;
import org.aleng.lang.AlengLanguage;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.source.Excerpt;
import org.aleng.shared.values.Numbers;

/** Warns, once for a context and its workers, where the last digits of a plain number matter and may have been rounded away. */
public final class LostDigits {
    private AtomicBoolean silent;

    public LostDigits(boolean warns) {
        this.silent = new AtomicBoolean(!warns);
    }

    public void shareWith(LostDigits caller) {
        silent = caller.silent;
    }

    /** The user is an operator or a field, as it is written. */
    public static void check(double value, String user, LocatedNode at) {
        if (Math.abs(value) > Numbers.LARGEST_SAFE) {
            at.expectFailure();
            LostDigits state = AlengLanguage.get(at).lostDigits();
            if (!state.silent.get()) {
                state.warn(value, user, at);
            }
        }
    }

    @TruffleBoundary
    private void warn(double value, String user, LocatedNode at) {
        if (Double.isInfinite(value) || silent.getAndSet(true)) {
            return;
        }
        SourceSection section = at.getEncapsulatingSourceSection();
        String place = section == null
                ? ""
                : new Excerpt(section.getSource().getName(), section.getSource().getCharacters())
                                .place(section.getCharIndex())
                        + ": ";
        at.context()
                .console()
                .printError(
                        place + "warning: '" + user + "' got " + Numbers.print(value)
                                + ", which is beyond 2^53, so its last digits may be lost. To compute exactly, put 'n' after a number, as in 1n.\n",
                        at);
    }
}
