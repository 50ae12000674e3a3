package org.aleng.tools.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.aleng.shared.source.Diagnostic;
import org.aleng.tools.analysis.ParsedFiles;
import org.aleng.tools.analysis.SourceFile;
import org.aleng.tools.analysis.Workspace;
import org.aleng.tools.files.SourcePaths;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules, on programs of one file. A {@code |} stands for a line break. */
class CheckerTest {
    @TempDir
    Path root;

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            x = ( => SyntaxError => `` => Expected a value
            Const a = 1|a = 2 => SyntaxError => a => is a constant
            total = 1|Print(totl) => NameError => totl => Did you mean 'total'?
            print(1) => NameError => print => Did you mean 'Print'?
            Sqrt(2) => NameError => Sqrt => Import "std/math"
            Import "std/maths" => ImportError => "std/maths" => The standard modules are
            Len(5) => TypeError => 5 => for 'value', but got a Number
            x = nil => NameError => nil => 'Null'
            Fn f(size) siez End => NameError => siez => Did you mean 'size'?
            For i = 1 .. 2|End|Print(i) => NameError => i => on line 1 is local
            Fn f() count += 1 End => NameError => count => is not defined
            Fn f(a: Dog) End => NameError => Dog => is not defined
            Fn f(a: Dog) End|f(1) => NameError => Dog => is not defined
            For i = 1 .. 2 sum = sum + i End => NameError => sum => is not defined
            Go()|Fn Go() End => NameError => Go => only when line 2 has run
            xs = [xs] => NameError => xs => has no value yet
            Fn f()|Print(a)|a = 1|End => NameError => a => has no value yet
            Class A Fn F(x) End End|Class B Extends A End|b = B()|b.F() => ArityError => b.F() => takes 1 argument
            Module "nowhere"|Print(unknown) => ImportError => "nowhere" => no module 'nowhere'
            m = Import "math" => ImportError => "math" => Did you mean 'std/math'?
            m = Import "std/math"|m.Sqr(2) => KeyError => Sqr => Did you mean 'Sqrt'?
            Fn f(a) End|f() => ArityError => f() => takes 1 argument, but got 0
            f = Fn(a, b = 1) End|g = f|g(1, 2, 3) => ArityError => g(1, 2, 3) => takes 1 to 2 arguments
            Fn f(a, $b) End|f() => ArityError => f() => at least 1 argument
            Len(1, 2) => ArityError => Len(1, 2) => takes 1 argument
            s = "a"|s.Upper(1) => ArityError => s.Upper(1) => takes 0 arguments
            Module "std/math"|Sqrt() => ArityError => Sqrt() => takes 1 argument
            Class A Fn Init(a) End End|Class B Extends A End|B() => ArityError => B() => B(a)
            Class A End|A(1) => ArityError => A(1) => takes 0 arguments
            Class A Fn F() End End|Class B Extends A Fn F() Super.F(1) End End => ArityError => Super.F(1) => takes 0
            Fn f(a: NUMBER) End|f("1") => TypeError => "1" => needs a Number for 'a', but got a String
            Fn f($a: String) End|f("a", -1) => TypeError => -1 => needs a String
            Class A End|Fn f(a: A) End|f({}) => TypeError => {} => needs an A for 'a', but got a Map
            m = Import "std/math"|m.Sqrt("4") => TypeError => "4" => needs a Number
            Try Len() Catch End => Warning => Len() => takes 1 argument
            Try 1 Catch; Len() End => ArityError => Len() => takes 1 argument
            Try Len() Catch e: ArityError End => Warning => Len() => takes 1 argument
            Try Len() Catch e: IOError End => ArityError => Len() => takes 1 argument
            Try 1 Catch e: ValueEror End => NameError => ValueEror => Did you mean 'ValueError'?
            Print(ValueError) => NameError => ValueError => is not defined
            name = 1|Print($"Hi, {nme}") => NameError => nme => Did you mean 'name'?
            x = 1 // once => NameError => once => A comment starts with '#'
            [f, g] = [Fn(a) End, 1]|f() => ArityError => f() => takes 1 argument
            Fn f(a: Number) End|f($"{1}") => TypeError => $"{1}" => needs a Number
            Fn f() a = 1; 2 End => Warning => a => never used
            Fn f()|Return 1|2|3|End => Warning => 2|3 => never reached
            While 1 If 1 Break Else Continue End; 2 End => Warning => 2 => never reached
            Exit(1)|2 => Warning => 2 => never reached
            Print(Not 1 == 2) => Warning => Not 1 == 2 => Not (a == b)
            Fn f() n = 1 End|n = 0 => Warning => n => on line 2
            """)
    void finds(String source, String kind, String place, String words) {
        String text = source.replace('|', '\n');
        List<Finding> found = check(text);
        assertEquals(List.of(kind), found.stream().map(Finding::kind).toList(), found.toString());
        Diagnostic said = found.get(0).diagnostic();
        assertEquals(
                place.replace('|', '\n'),
                text.substring(said.span().start(), said.span().end()));
        assertTrue((said.message() + said.hint()).contains(words), said.toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Fn a() b() End|Fn b() a() End",
                "Fn f(a) End|f(1)|Fn f() End|f()",
                "Fn f(a) End|Fn swap() f = Fn() End End|swap()|f()",
                "Fn swap() Global f = Fn() End End|Fn f(a) End|swap()|f()",
                "Fn f(a) End|Fn g(f) f() End",
                "Print(Len([]))|Fn Len(a, b) End|Len(1, 2)",
                "Fn f(xs) len = len(xs); len End",
                "Fn f() n += 1 End|n = 0",
                "Fn f() Local n = 1; n End|Fn g(n) End|n = 0",
                "n = 0|Fn f() n = 1 End",
                "Fn f(unused) _kept = 1; For i = 1 .. 2 End; Try 1 Catch e End End",
                "Fn f(a: any, b: List, c: Function) End|f(Null, [], Fn() End)",
                "Fn f(a: Number) End|x = Null|If x f(x) End",
                "Class A Fn F() End End|a = A()|a.F = Fn(x) End|a.F(1)",
                "Fn Make(parent) Class B Extends parent End; B(1) End",
                "Fn f() Global a = b; Global b = a; a(1) End",
                "For i = 1 .. 2 If i > 1 Print(last) End; last = i End",
                "Fn f(again) If again Print(a) End; Global a = 1 End",
                "Fn f() Print(a); a = 2 End|a = 1|f()",
                "Fn f() Fn g() a End; a = 1; g() End",
                "Fn f() Global a = 1 End|f()|Print(a)|a = 2",
                "Fn f(n) n = n + 1 End",
                "[a, [b, $c]] = Get({}, 1)|For [k, v] in c Print(a, b, k, v) End",
                "Class Oops End|Try 1 Catch e: KeyError; 2 Catch e: Oops; 3 End",
                "Class A Fn Init() [Self.F, Self.G] = [Print, Print] End Fn F() End End|A().F(1)|A().G()",
                "m = Import \"std/math\"|For [m.x] in [[1]] Print(m.x) End",
                "Class A Fn F() End Fn Init() Self.F = Print End End|A().F(1)",
                "Class A Fn F() End Fn G() Self.F(1) End End|Class B Extends A Fn F(x) End End",
                "While 1 Class A Extends A End; A(1) End",
                "m = Import \"std/math\"|If Has(m, \"Tau\") m.Tau End|m.length",
                "p = Import \"std/math\"|p.Extra = 1|p.Extra",
                "Fn f(t) t.Assert.Throws(Fn() Len(missing, 2) End) End",
                "Fn f(a) If a Return 1 End; 2 End",
                "Fn f() Try Throw 1 Catch End; 2 End",
                "Fn Exit() End|Exit()|1",
                "Print(Not (1 == 2), (Not 1) == 2, Not 1 == Not 2, Not 1 And 2)"
            })
    void passes(String source) {
        assertEquals(List.of(), check(source.replace('|', '\n')));
    }

    @Test
    void copesWithVeryLongChains() {
        assertEquals(List.of(), check("x = 1" + " + 1".repeat(30_000)));
    }

    private List<Finding> check(String text) {
        ParsedFiles parsed = new ParsedFiles();
        SourceFile file = parsed.hold(SourcePaths.real(root.resolve("main.aleng")), text);
        return new Checker(new Workspace(parsed, List.of())).check(file);
    }
}
