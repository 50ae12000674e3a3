package org.aleng.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TestCommandTest {
    private static final String SUITE = "Module \"std/test\"\nsuite = CreateSuite(\"S\")\n";
    private static final String PASSING = SUITE + "suite.Add(\"holds\", Fn() End)\n";

    @TempDir
    Path folder;

    @Test
    void runsEachTestFileOnceAndOnItsOwn() throws IOException {
        Run.write(folder, "a_test.aleng", PASSING + "leak = 1\nExit(suite.Run())");
        Run.write(folder, "deep/b_test.aleng", PASSING + "Assert.Throws(Fn() leak End)");
        Run.write(folder, "deep/plain_Test.aleng", "Assert(1 < 2)");
        Run.write(folder, "other.aleng", "Throw 1");
        Run.write(folder, ".hidden/c_test.aleng", "Throw 1");
        assertEquals(Run.success("""
                a_test.aleng
                ok    S: holds
                Summary: 1 tests passed, 0 failed.

                deep/b_test.aleng
                ok    S: holds
                Summary: 1 tests passed, 0 failed.

                deep/plain_Test.aleng
                ok    deep/plain_Test.aleng

                Total: 3 passed, 0 failed, in 3 files.
                """), Run.in(folder, "--sandbox", "--test", ".", "deep"));
    }

    @Test
    void reportsEveryKindOfFailureAndGoesOn() throws Exception {
        Run.write(folder, "a_test.aleng", PASSING + "suite.Add(\"<&\\\"\\u{1}\", Fn() Assert.Equals(41, 42) End)");
        Run.write(folder, "b_test.aleng", "If");
        Run.write(folder, "c_test.aleng", SUITE + "suite.Add(\"quits\", Fn() Exit(0) End)");
        Run.write(folder, "d_test.aleng", "Exit(3)");
        Run.write(folder, "e_test.aleng", PASSING + "suite.Run()\n1 / 0");
        Run run = Run.in(folder, "--test", "--junit", "out/report.xml");
        assertEquals(1, run.status(), run.toString());
        assertTrue(run.out().contains("Expected 42, but got 41.\n        --> a_test.aleng:4:"), run.out());
        assertTrue(run.out().endsWith("Failed: e_test.aleng\nTotal: 2 passed, 5 failed, in 5 files.\n"), run.out());
        assertEquals("7 2 3", query("concat(/*/@tests, ' ', /*/@failures, ' ', /*/@errors)"));
        assertEquals("<&\"\uFFFD", query("//testcase[failure]/@name"));
        assertEquals("SyntaxError", query("//testsuite[@name='b_test.aleng']//error/@type"));
    }

    @Test
    void aTimeLimitLeavesAFailingReport() throws Exception {
        Run.write(folder, "a_test.aleng", SUITE + "suite.Add(\"spins\", Fn() While true End End)");
        assertEquals(
                1,
                Run.in(folder, "--timeout", "0.3", "--junit", "out/report.xml").status());
        assertEquals("Unfinished", query("//error/@type"));
    }

    @Test
    void modulesAreFoundFromTheProjectsRoot() throws IOException {
        Run.write(folder, "shop/lib/tax.aleng", "rate = 2");
        Run.write(folder, "shop/tests/unit/tax_test.aleng", "Assert((Import \"lib/tax\").rate == 2)");
        assertEquals(0, Run.in(folder, "--test").status());
        assertEquals(
                0,
                Run.in(folder.resolve("shop"), "--test", "tests/unit/tax_test.aleng")
                        .status());
        assertEquals(0, Run.in(folder.resolve("shop/tests"), "--test").status());
    }

    @Test
    void findingNoTestIsAFailure() {
        assertEquals(
                new Run(1, "", "aleng: there is no *_test.aleng file in or below this folder.\n"),
                Run.in(folder, "--test"));
        assertEquals(Run.misuse("cannot read typo: no such file or folder."), Run.in(folder, "--test", "typo"));
    }

    @Test
    void aForgottenReportNameCostsNoSource() throws IOException {
        Run.write(folder, "a_test.aleng", PASSING);
        assertEquals(2, Run.in(folder, "--test", "--junit", "a_test.aleng").status());
        assertEquals(PASSING, Files.readString(folder.resolve("a_test.aleng")));
    }

    private String query(String path) throws Exception {
        Path report = folder.resolve("out/report.xml");
        return XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                        path,
                        DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(report.toFile()));
    }
}
