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
        Run.write(folder, "a_test.aleng", PASSING + "suite.Add(\"spins\", Fn() While true End End)");
        Run run = Run.in(folder, "--timeout", "2", "--junit", "out/report.xml");
        assertEquals(1, run.status());
        assertTrue(run.err().contains("aleng: this did not finish: a_test.aleng: S: spins\n"), run.err());
        assertEquals("Unfinished", query("//error/@type"));
        assertEquals("holds spins", query("concat(//testcase[not(*)]/@name, ' ', //testcase[error]/@name)"));
    }

    /** So that the results are there even if the process is killed. */
    @Test
    void theReportIsWrittenWhileATestRuns() throws IOException {
        Run.write(folder, "a_test.aleng", PASSING + """
      suite.Add("waits", Fn()
          While Not (Import "std/io").ReadFile("report.xml").Contains("waits"); (Import "std/time").Sleep(0.01) End
      End)
      """);
        assertEquals(
                0, Run.in(folder, "--timeout", "60", "--junit", "report.xml").status());
    }

    @Test
    void aFilterChoosesTestsByName() throws IOException {
        Run.write(folder, "a_test.aleng", PASSING + "suite.Add(\"breaks\", Fn() Throw 1 End)\nsuite.Run()");
        Run.write(folder, "plain_test.aleng", "");
        assertEquals(Run.success("""
      a_test.aleng
      ok    S: holds
      Summary: 1 tests passed, 0 failed.

      plain_test.aleng

      Total: 1 passed, 0 failed, in 2 files.
      """), Run.in(folder, "--test", "--filter", "s: HO"));
        assertTrue(Run.in(folder, "--test", "--filter", "plain").out().contains("ok    plain_test.aleng"));
        assertEquals(
                new Run(1, "a_test.aleng\n\n", "aleng: no test's name contains 'a_test'.\n"),
                Run.in(folder, "--test", "a_test.aleng", "--filter=a_test"));
        assertEquals(
                Run.misuse("--filter is an option of --test, as in: aleng --test --filter TEXT"),
                Run.in(folder, "--filter", "x", "a_test.aleng"));
    }

    @Test
    void coverageAddsUpOverTheFilesOfTests() throws IOException {
        Run.write(folder, "lib/sign.aleng", """
      Fn Sign(x)
          If x < 0
              Return -1
          Else If x == 0
              Print("zero")
              # Never.
              Return 0
          End
          "one"
              .length / 3
      End
      Class Unused
          Fn Init()
              Self.x = 1
          End
      End
      For i = 1 .. 3
          If i == 2
              Continue
          End
      End
      """.replace("\n", "\r\n"));
        Run.write(folder, "a_test.aleng", "Module \"lib/sign\" Sign(-1) Sign(-2)");
        Run.write(folder, "b_test.aleng", "Module \"lib/sign\" Sign(5) Exit()");
        Run run = Run.in(folder, "--test", "--lcov", "out/lcov.info");
        assertTrue(run.out().endsWith("""
      Coverage                    Lines  Missed
      lib/sign.aleng   72.7%       8/11  5-7, 14
      All              72.7%       8/11

      Total: 2 passed, 0 failed, in 2 files.
      """), run.toString());
        assertEquals(
                "TN: SF:lib/sign.aleng DA:1,2 DA:2,3 DA:3,2 DA:5,0 DA:7,0 DA:9,1 DA:12,2 DA:14,0 DA:17,2 DA:18,6 DA:19,2 LF:11 LH:8 end_of_record ",
                Files.readString(folder.resolve("out/lcov.info")).replace('\n', ' '));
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
        assertEquals(2, Run.in(folder, "--test", "--lcov", "a_test.aleng").status());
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
