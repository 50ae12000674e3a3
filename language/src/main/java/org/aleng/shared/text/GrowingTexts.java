package org.aleng.shared.text;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.api.strings.TruffleStringBuilder;
import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.values.Strings;

/**
 * Joins strings so that adding to a long one takes constant time, even if it is read between additions.
 *
 * <p>Truffle joins lazily, but copies the whole text when it is read. So this remembers a context's latest long
 * results. One that keeps growing moves into a buffer with room to spare, and each longer string is a view of the same
 * buffer. The earlier views never see what is added behind them.
 */
public final class GrowingTexts {
    /** Copying less than this costs no more than keeping track would. */
    private static final int LONG = 1024;

    /** With its assertions on, Truffle reads each new view to its end, which would make every addition slow. */
    private static final boolean VIEWS_ARE_FREE = !TruffleString.class.desiredAssertionStatus();

    private static final int REMEMBERED = 64;
    private static final int ADDITIONS_BEFORE_BUFFER = 32;

    /** It keeps nothing alive that the script has dropped. */
    private static final class Growth {
        Reference<TruffleString> latest;
        Reference<TruffleStringBuilder> buffer;
        int additions;
    }

    private final int[] lengths = new int[REMEMBERED];
    private final Growth[] growths = new Growth[REMEMBERED];
    private int next;

    private GrowingTexts() {}

    @TruffleBoundary
    public static TruffleString join(TruffleString text, TruffleString addition, LocatedNode at) {
        int length = Strings.length(text);
        at.limits().checkJoin(text, addition, at);
        if (length < LONG || !VIEWS_ARE_FREE || Strings.length(addition) > length) {
            return text.concatUncached(addition, Strings.ENCODING, true);
        }
        return at.context().state(GrowingTexts.class, GrowingTexts::new).add(text, addition);
    }

    private TruffleString add(TruffleString text, TruffleString addition) {
        int place = placeOf(text);
        Growth growth = growths[place];
        TruffleStringBuilder buffer = growth.buffer == null ? null : growth.buffer.get();
        if (buffer == null && ++growth.additions % ADDITIONS_BEFORE_BUFFER == 0) {
            buffer = TruffleStringBuilder.createUTF32();
            buffer.appendStringUncached(text);
            growth.buffer = new SoftReference<>(buffer);
        }
        TruffleString joined;
        if (buffer == null) {
            joined = text.concatUncached(addition, Strings.ENCODING, true);
        } else {
            buffer.appendStringUncached(addition);
            joined = TruffleStringBuilder.ToStringNode.getUncached().execute(buffer, true);
        }
        growth.latest = new WeakReference<>(joined);
        lengths[place] = Strings.length(joined);
        return joined;
    }

    /** A text that is not among the latest results takes the place of the oldest. */
    private int placeOf(TruffleString text) {
        int length = Strings.length(text);
        for (int age = 1; age <= REMEMBERED; age++) {
            int place = (next - age) & (REMEMBERED - 1);
            if (lengths[place] == length && growths[place].latest.refersTo(text)) {
                return place;
            }
        }
        int place = next++ & (REMEMBERED - 1);
        growths[place] = new Growth();
        lengths[place] = 0;
        return place;
    }
}
