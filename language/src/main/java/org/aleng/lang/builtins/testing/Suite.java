package org.aleng.lang.builtins.testing;

import com.oracle.truffle.api.interop.TruffleObject;
import java.util.ArrayList;
import java.util.List;

/** A named list of tests. Scripts hold only the methods that are bound to it. */
final class Suite implements TruffleObject {
    record Test(String description, Object body) {}

    final String name;
    final List<Test> tests = new ArrayList<>();

    Suite(String name) {
        this.name = name;
    }

    String nameOf(Test test) {
        return name + ": " + test.description;
    }
}
