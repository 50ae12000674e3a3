package org.aleng.shared.system;

/** A context's random numbers, by SplitMix64. It is spelled out so that a seed means the same on every JDK. */
public final class RandomNumbers {
    private long state = System.nanoTime() ^ (System.currentTimeMillis() << 20) ^ System.identityHashCode(this);

    public void seed(long seed) {
        state = seed;
    }

    /** From 0 up to 1, which is left out. */
    public double fraction() {
        return (next() >>> 11) * 0x1p-53;
    }

    /** From 0 up to a positive bound, which is left out. */
    public long below(long bound) {
        long draw;
        long result;
        // A draw from the last, incomplete round of the bound would favour small results.
        do {
            draw = next() >>> 1;
            result = draw % bound;
        } while (draw - result + (bound - 1) < 0);
        return result;
    }

    private long next() {
        state += 0x9E3779B97F4A7C15L;
        long bits = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }
}
