package org.aleng.tests.tck;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.runner.JUnitCore;
import org.junit.runner.Result;

/** Runs Truffle's TCK, which is written for JUnit 4, on {@link AlengSnippets}. */
class TckTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "ErrorTypeTest",
                "ExpressionTest",
                "IdentityFunctionTest",
                "InlineExecutionTest",
                "InvalidSyntaxTest",
                "ScriptTest",
                "StatementTest",
                "ValueTest"
            })
    void passes(String suite) throws ClassNotFoundException {
        System.setProperty("tck.language", "aleng");
        System.setProperty("tck.verbose", "false");
        Result result = JUnitCore.runClasses(Class.forName("com.oracle.truffle.tck.tests." + suite));
        assertEquals(List.of(), result.getFailures());
        assertTrue(result.getRunCount() > 0);
    }
}
