package org.aleng.lang.values;

import org.aleng.lang.numbers.Exact;
import org.aleng.shared.values.Numbers;

/**
 * Stands in a {@link Table} for a key that its 32 bits of hash spell out: an int, or a list of two small whole numbers,
 * such as a place on a grid. The flags tell which of the numbers were exact.
 */
record PackedKey(boolean isPair, boolean firstExact, boolean secondExact) {
    static final PackedKey INT = new PackedKey(false, false, false);
    static final PackedKey PAIR = new PackedKey(true, false, false);
    private static final PackedKey EXACT_INT = new PackedKey(false, true, false);

    /** Null if the key cannot be packed. */
    static PackedKey of(Object key) {
        if (!(key instanceof AlengList list)) {
            boolean fits = Exact.isSmall(key) && Exact.low(key) == (int) Exact.low(key);
            return !fits ? null : Numbers.isExact(key) ? EXACT_INT : INT;
        } else if (list.size != 2 || !isShort(list.get(0)) || !isShort(list.get(1))) {
            return null;
        }
        boolean firstExact = Numbers.isExact(list.get(0));
        boolean secondExact = Numbers.isExact(list.get(1));
        return firstExact || secondExact ? new PackedKey(true, firstExact, secondExact) : PAIR;
    }

    private static boolean isShort(Object item) {
        return Exact.isSmall(item) && Exact.low(item) == (short) Exact.low(item);
    }

    static int bits(int first, int second) {
        return first << Short.SIZE | (second & 0xFFFF);
    }

    int bits(Object key) {
        return key instanceof AlengList list
                ? bits((int) Exact.low(list.get(0)), (int) Exact.low(list.get(1)))
                : (int) Exact.low(key);
    }

    Object unpack(int bits) {
        if (!isPair) {
            return number(bits, firstExact);
        }
        int first = bits >> Short.SIZE;
        int second = (short) bits;
        return firstExact || secondExact
                ? new AlengList(new Object[] {number(first, firstExact), number(second, secondExact)}, 2)
                : new AlengList(new int[] {first, second}, 2);
    }

    private static Object number(int value, boolean exact) {
        return exact ? (Object) (long) value : (Object) value;
    }
}
