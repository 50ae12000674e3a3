package org.aleng.tools.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.aleng.shared.source.Diagnostic;
import org.aleng.tools.Folder;
import org.aleng.tools.analysis.ParsedFiles;
import org.aleng.tools.analysis.SourceFile;
import org.aleng.tools.analysis.Workspace;
import org.aleng.tools.files.SourcePaths;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The warnings for code that runs, but not as it reads. A {@code ¶} stands for a line break. */
class TrapsTest {
    @TempDir
    Path root;

    /** The last column is a piece of the text after the first fix, or empty if there is no fix. */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
      left = 0¶Fn Fib(n) If n < 2 Return n End; left = Fib(n - 1); Fib(n - 2) + left End¶Print(Fib(10), left) => overwrites the global 'left' => End; Local left = Fib
      total = 0¶Fn Sum(xs) total = 0; For x in xs total += x End; total End¶Print(Sum([]), total) => overwrites => Local total = 0; For
      i = 0¶Fn Wait() i = 0; While i < 3 i += 1 End End¶While i < 5 Wait(); i += 1 End => overwrites => Wait() Local i = 0
      name = "Ann"¶Fn Greet(p) name = p.name; Print(name) End¶Print(name) => overwrites => Local name = p
      r = 5¶Fn F(c) If c r = 1 Else r = 2 End; r * 2 End => overwrites => If c Global r = 1
      Fn F(xs) For i = 0 until xs.length - 1 End End => counts down => - 1 step 1 End
      Fn F(xs) last = Len(xs) - 1; For i = 0 .. last End End => counts down => last step 1
      Fn F(n) If n < 0 Throw 1 End; For i = 1 .. n End End => counts down => n step 1
      Fn F(n) If n < 2 Return 0 End; For i = 2 .. n ^ 0.5 End End => counts down => 0.5 step 1
      n = 0¶For i = 1 .. n End => counts down => n step 1
      Fn F(n) For i = 0 .. n For j = i + 1 .. n End End End => counts down => i + 1 .. n step 1
      Fn F(xs) For i = xs.length - 1 .. 0 End End => counts up => 0 step -1
      Fn F(a, b = 1, c = 2) End¶F(0, c = 9) => assigns the variable 'c' => ``
      Fn F(a, b = 1) End¶F(0, b = 9) => assigns the variable 'b' => F(0, 9)
      x = 1¶If x = 2 Print(x) End => condition assigns => If x == 2
      x = 1¶While (x = 2) Print(x) End => condition assigns => (x == 2)
      x = 1¶Assert(x = 2) => condition assigns => Assert(x == 2)
      Fn F(a) a Or "default" End => gives true or false => a ?? "default"
      Fn F(a) Print(a Or []) End => gives true or false => a ?? []
      Fn F(a) If a == 1 Or 2 Print(a) End End => tested by itself => a == 1 Or a == 2
      Fn F(xs) xs == [] End => always false => Equals(xs, [])
      Fn F(m) {} != m End => always true => Not Equals({}, m)
      Try 1 Catch ValueError Print(1) End => catches every error => Catch _: ValueError
      Class Oops End¶Try 1 Catch Oops¶End => catches every error => Catch _: Oops
      x = 1¶+ 2¶Print(x) => starts a new statement => x = 1 +¶2
      Fn F(a, b)¶a¶-b¶End => starts a new statement => a -¶b
      Fn F(x) If x < 0 -1 Else 1 End End => part of the condition => If x < 0; -1
      Fn F(x) If x > 0 1 Else If x [x] Else [] End End => part of the condition => If x; [x]
      `### Setup¶Print(1)¶### Main¶Print(2)` => hides the code => # Setup¶Print(1)¶# Main
      `######¶Fn F()¶End¶######¶Print(2)` => hides the code => #-----¶Fn F()¶End¶#-----¶
      "a".Uper() => no method 'Uper' => "a".Upper()
      s = ""¶s += 1¶s.Trimm() => no method 'Trimm' => s.Trim()
      Fn F(s: String) (s + 1).Lowr() End => no method 'Lowr' => .Lower()
      "a".Trim().Upper().Split().Sort().Jion("") => no method 'Jion' => .Join(
      Fn F(x) Len(x).Upper() End => Cannot read 'Upper' of a Number => ``
      Fn F(x) ToString(x) - 1 End => to a String and a Number => ``
      C = Import "std/collections"¶s = C.Set()¶s.Contians(1) => no method 'Contians' => s.Contains(1)
      Module "std/collections"¶Queue().Push(1).Pop(0) => takes 0 arguments => ``
      "a".Bytes().hex() => no method 'hex' => .Hex()
      xs = []¶xs.length() => not a method => ``
      m = {}¶m.keys() => Keys(map => ``
      Fn F(n: Number) n.length End => Cannot read 'length' of a Number => ``
      Print(1 - "a") => to a Number and a String => ``
      Fn F(n) "%d" % n End => Format( => ``
      Fn F(n) 1 < n < 3 End => do not chain => ``
      n = 1¶n -= "a" => Cannot apply '-' => ``
      Print(-"a") => Cannot apply '-' => ``
      ("a" + 1).Upper(1) => takes 0 arguments => ``
      Fn F(s: String) End¶F(1 + 2) => needs a String => ``
      Class A Fn Go() End End¶a = A()¶a.Stop() => has no method 'Stop' => ``
      Class A Fn Reset() End Fn Go() Self.Rest() End End => has no method 'Rest' => Self.Reset()
      Fn F(a) Not a == 2 End => only to the left => Not (a == 2)
      Fn F() n = 1 End¶n = 0 => makes a local => Global n = 1
      Fn F() [n] = [1] End¶n = 0 => makes a local => ``
      lo = 1¶Fn F(p) [lo, hi] = p; hi - lo End => overwrites the global 'lo' => ``
      Fn F(n) For i = 1 .. n // 2 End End => counts down => 2 step 1
      x = 1¶Print((x = 2) ? 1 : 0) => condition assigns => (x == 2)
      Fn F(a) a Or $"{a}?" End => gives true or false => a ?? $
      x = 1¶~ 2¶Print(x) => starts a new statement => x = 1 ~¶2
      Fn F(c) (c ? "a" : $"{c}").Uper() End => no method 'Uper' => .Upper()
      Fn F(a) (a >> 1).length End => of a Number => ``
      Fn F(a) (a > 1) & (a < 3) End => 'And' or 'Or' => ``
      Fn F(a) [_, $rest] = a; rest.Jion("") End => no method 'Jion' => .Join(
      [a, b] = [1, 2, 3] => needs 2 items, but the list has 3 => ``
      Const [a, b, $c] = [1] => at least 2 items => ``
      f = 1¶x = f"{f}" => is the variable 'f' => x = $"{f}"
      total = 2¶x = 6¶// total¶Print(x) => divides the line above => ¶# total
      x = 1¶If Not (x = 2) Print(x) End => condition assigns => Not (x == 2)
      Const PORT = 80¶Fn F(a) a Or PORT End => gives true or false => a ?? PORT
      a = [1]¶b = [1]¶Print(a == b) => always false => Equals(a, b)
      age = Input()¶Print(age > 17) => to a String and a Number => ``
      r = 2¶Print(r(r + 1)) => Cannot call a Number => ``
      n = 12¶Print(n[0]) => Cannot index a Number => ``
      [a, b] = "ab" => Only a List => ``
      For k, v in Items({}) Print(k, v) End => the whole pair => For [k, v] in
      xs = [1]¶xs[-1] => xs[xs.length - 1] => ``
      Print($"{Input().length:d} {TypeOf(1):.2f}") => needs a Number => ``
      """)
    void warnsAndMends(String source, String words, String mended) {
        String text = source.replace('¶', '\n');
        List<Finding> found = check(text);
        assertEquals(List.of(Finding.WARNING), found.stream().map(Finding::kind).toList(), found.toString());
        Diagnostic said = found.get(0).diagnostic();
        assertTrue((said.message() + said.hint()).contains(words), said.toString());
        assertEquals(mended.isEmpty(), found.get(0).fixes().isEmpty());
        if (!mended.isEmpty()) {
            String after = apply(found.get(0).fixes().get(0), text);
            assertTrue(after.contains(mended.replace('¶', '\n')), after);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "n = 0¶Fn Next() n += 1; n End",
                "n = 0¶Fn Next() n = n + 1; Print(n) End",
                "mode = 1¶Fn Set(m) mode = m; Print(mode) End¶Print(mode)",
                "state = \"idle\"¶Fn Start() state = \"busy\"; Print(state) End",
                "items = []¶Fn Reset() items = []; Append(items, 1) End¶Reset()¶Print(items)",
                "token = 0¶Fn Next() token = Input(); token End¶Fn Peek() token End",
                "cache = Null¶Fn F() If cache == Null cache = Input() End; cache End",
                "last = 0¶Fn F(x) If x last = x * 2 End; last End",
                "t = 1¶Fn F(x) Global t = x * 2; t End",
                "Fn F() count = Input(); Print(count) End¶count = 0",
                "Fn F(n, xs) For i = 0 until n End; For i = 0 .. n End; For i = 0 until xs.length End; For i = n .. 0 End End",
                "Fn F(a, b) For i = a .. b End; For i = 3 .. 1 End; For i = 1 .. a step 1 End; For i = -a .. a End End",
                "Const N = 10¶For i = 1 .. N - 1 End¶For i = 2 .. N ^ 0.5 End¶For i = N .. 1 End",
                "xs = [1, 2]¶For i = 1 until xs.length End",
                "Fn F(n) For i = 0 until n For j = i + 1 until n End; For j = 0 until n - i - 1 End; For j = 1 .. n End End End",
                "Fn F(n) For i = 1 .. n step 1 For j = 1 .. i End; For j = i .. 1 End End End",
                "Fn F(xs) If xs.length == 0 Return End; For i = 1 until Len(xs) End End",
                "Fn F(xs) If xs For i = 0 .. xs.length - 1 End End End",
                "While line = Input() Print(line) End",
                "While (line = Input()) != Null Print(line) End",
                "If line = Input() Print(line) End",
                "Print((x = 1))",
                "Const N = 8¶For i = 1 .. N // 2 End¶For i = 1 .. N >> 1 End",
                "Fn F(n) For i = 1 .. 1 << n End; For i = 1 .. (n ? 2 : 3) End End",
                "Fn F(a, b) Print(a Or 1 > b ? 1 : 2, (a ?? 1).Upper(), (a ? 1 : 'b').Upper(), $'{a:5d}{[]:-5s}') End",
                "[a, b] = [0, 1]¶Fn Next() [a, b] = [b, a + b]; a End",
                "For i, pair in Items({}) [k, v] = pair; Print(i, k, v) End¶For i, p in [1].Zip([2]) Print(i, p[0]) End",
                "m = {-1: 0}¶m[-1]",
                "Const N = 10¶For i = 0 .. 100 - N * 2 End¶For i = 1 .. 20 - N // 2 End",
                "a = []¶b = a¶c = []¶c = a¶Print(a == b, a == a, a == c)",
                "Print((Input() ?? 0) - 1)",
                "Fn F(a) a And (b = a.x + 1) And b End",
                "Fn F(a, b) If a Or \"x\" + b 1 End; Print(a Or b, a Or b > 1, a Or False); a Or Print(1) End",
                "Fn F(a) Equals(a, []) End",
                "Try 1 Catch Error Print(Error) End",
                "Fn F(x)¶y = x * 2¶-y¶End",
                "Fn F(x)¶Print(x)¶-1¶End",
                "x = (1¶+ 2)",
                "x = (1¶// 2)",
                "Fn F(x) If x < 0; -1 Else 1 End End",
                "Fn F(x)¶If x - 1 > 0¶# nothing¶End¶End",
                "Fn F(x) If x And (x > 1) Else 1 End End",
                "##¶Print(1)¶##",
                "## Not yet:¶Print(1)¶##",
                "### Title¶Some words about it¶###",
                "## One ##¶Print(1)¶## Two ##",
                "Fn F(a) Print(\"a\" * 2, [0] * a, a + [1], a - 1, \"a\" + Null, a < \"b\") End",
                "Fn F(a) b = \"a\".Bytes(); Print((b + a + b).Hex(), Len(b), b.length, b + \"c\") End",
                "x = Null¶If x x.Go() End",
                "x = 1¶x = \"a\"¶x.Upper()",
                "Fn F(s: String = Null) s == Null Or s.length > 0 End",
                "m = {}¶m.Go()",
                "Class A Fn Go() Self.Hook() End End",
                "Class A End¶a = A()¶a.Go = Print¶a.Go()",
                "Fn F(n) For i = 1 .. n End End # check: ignore",
                "# check: ignore, since n is never 0¶Fn F(n) For i = 1 .. n End End"
            })
    void staysSilent(String source) {
        assertEquals(List.of(), check(source.replace('¶', '\n')));
    }

    @Test
    void aCommentSilencesNoErrorAndNoOtherLine() {
        assertEquals(2, check("Prnt(1) # check: ignore\nPrint(1 == [])").size());
    }

    @Test
    void aGlobalThatAnotherFileReadsIsNoScratchVariable() {
        Folder folder = new Folder(root);
        folder.write("config.aleng", "config = {}\nFn Load() config = Input(); Print(config) End");
        assertEquals(1, folder.check(new byte[0], true, ".").status());
        folder.write("main.aleng", "Print((Import \"config\").config)");
        assertEquals(0, folder.check(new byte[0], true, ".").status());
    }

    @Test
    void onlyAStrictCheckFailsOnWarnings() {
        Folder folder = new Folder(root);
        folder.write("util.aleng", "Fn Go() End");
        byte[] script = "Module \"util\"\nPrint(Go() == [])".getBytes(StandardCharsets.UTF_16);
        assertEquals(0, folder.check(script, false, "-").status());
        Folder.Run strict = folder.check(script, true, "-");
        assertEquals(1, strict.status());
        assertTrue(strict.out().contains("<stdin>:2:7"), strict.out());
    }

    private static String apply(Fix fix, String text) {
        StringBuilder result = new StringBuilder(text);
        fix.edits().stream()
                .sorted(Comparator.comparingInt(edit -> -edit.span().start()))
                .forEach(edit -> result.replace(edit.span().start(), edit.span().end(), edit.text()));
        return result.toString();
    }

    private List<Finding> check(String text) {
        ParsedFiles parsed = new ParsedFiles();
        SourceFile file = parsed.hold(SourcePaths.real(root.resolve("main.aleng")), text);
        return new Checker(new Workspace(parsed, List.of())).check(file);
    }
}
