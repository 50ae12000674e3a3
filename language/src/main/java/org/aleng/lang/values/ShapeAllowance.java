package org.aleng.lang.values;

import org.aleng.lang.AlengLanguage;

/**
 * How many more shapes a context may make. A program can add keys in any number of orders, and past this its new ones
 * use a table. Data has a share of its own, so that it cannot use up the program's.
 */
final class ShapeAllowance {
    private int forProgram = 20_000;
    private int forData = 10_000;

    static boolean take(boolean isData) {
        ShapeAllowance left = AlengLanguage.get(null).context(null).state(ShapeAllowance.class, ShapeAllowance::new);
        if ((isData ? left.forData : left.forProgram) == 0) {
            return false;
        } else if (isData) {
            left.forData--;
        } else {
            left.forProgram--;
        }
        return true;
    }
}
