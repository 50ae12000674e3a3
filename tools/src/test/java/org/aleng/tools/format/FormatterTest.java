package org.aleng.tools.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatterTest {
    /** A {@code |} stands for a line break. */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            x=-1+2*( 3 - -y )^2 => x = -1 + 2 * (3 - -y) ^ 2
            f ( a,b ) [ 0 ] . c ( ) => f(a, b)[0].c()
            m={ "a" :[ 1,2 ],2:{ } } => m = {"a": [1, 2], 2: {}}
            Fn f (a:Number,b=2,$c)a End => Fn f(a: Number, b = 2, $c) a End
            g=Fn (x)(x)End => g = Fn(x) (x) End
            For i=0..9 step(2)Print(i)End => For i = 0 .. 9 step (2) Print(i) End
            x=true and not(null)or m.true => x = True And Not (Null) Or m.true
            x=0xff+1.50+"\\u{41}" => x = 0xff + 1.50 + "\\u{41}"
            a=1;b=2;;c=3 d=4; => a = 1|b = 2|c = 3|d = 4
            If a b=1 c=2; End => If a b = 1; c = 2 End
            If a;-1 End => If a; -1 End
            If a b=1|Else If c d=2|Else e=3 End => If a|    b = 1|Else If c|    d = 2|Else|    e = 3|End
            If a|Else|If b|c|End|End => If a|Else|    If b|        c|    End|End
            Try|a|Catch e|b|Finally|c|End => Try|    a|Catch e|    b|Finally|    c|End
            Class A|Fn End()|1|End|End => Class A|    Fn End()|        1|    End|End
            ||a||||Fn f()||b||End|| => a||Fn f()|    b|End
            x=[|1,||{|"a":2},|] => x = [|    1,||    {|        "a": 2},|]
            f([|1,|2|]) => f([|    1,|    2|])
            xs.Map(Fn(x)|x|End)|.Sort() => xs.Map(Fn(x)|    x|End)|    .Sort()
            x=a+|b+|c => x = a +|    b +|    c
            x=(|a|+b|) => x = (|    a|    + b|)
            If a|And b|c|End => If a|        And b|    c|End
            a=1#one|long=2     # two||b=3   # three => a = 1    #one|long = 2 # two||b = 3 # three
            If a|# first|b|# last|End => If a|    # first|    b|    # last|End
            If a|  b|  # of b|# of c|Else|c|End => If a|    b|    # of b|# of c|Else|    c|End
            If a|s="x|  y  |"|End => If a|    s = "x|  y  |"|End
            If a|##|  kept|##|End => If a|    ##|  kept|##|End
            f(## why ##1) => f( ## why ## 1)
            x=a//2<<1&~b~ ~c??0b1_0n => x = a // 2 << 1 & ~b ~ ~c ?? 0b1_0n
            m={a?1:2:b?[c]:(d)} => m = {a ? 1 : 2: b ? [c] : (d)}
            x=a|?b|:c => x = a|    ? b|    : c
            [a,[b,$ c]]=f( );Local[d]=a => [a, [b, $c]] = f()|Local [d] = a
            For i,[k,v]in Items(m)k>>=1 End => For i, [k, v] in Items(m) k >>= 1 End
            Try|a|Catch e:KeyError|b|Catch e : m.Oops|c|End => Try|    a|Catch e: KeyError|    b|Catch e: m.Oops|    c|End
            f($"{ {1:2} } {a+b:-5d}{$'{c}'}",@"\\d") => f($"{ {1:2} } {a+b:-5d}{$'{c}'}", @"\\d")
            If a|s=$"{b # why|}"#so|End => If a|    s = $"{b # why|}" #so|End
            """)
    void laysOut(String source, String expected) {
        assertEquals(Optional.of(expected.replace('|', '\n') + "\n"), Formatter.format(source.replace('|', '\n')));
    }

    @Test
    void aFileWithNothingInItStaysEmpty() {
        assertEquals(Optional.of(""), Formatter.format(" \n\n"));
    }

    @Test
    void mixedLineEndsBecomeTheCommonest() {
        assertEquals(Optional.of("a\r\nb\r\nc\r\n"), Formatter.format("a\nb\r\nc\r\n"));
    }

    @Test
    void aVeryLongChainNeedsNoDeepStack() {
        assertEquals(
                Optional.of("x = 1" + " + 1".repeat(30_000) + "\n"), Formatter.format("x=1" + "+1".repeat(30_000)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x = (", "If a", "Break", "## open"})
    void refusesSyntaxErrors(String source) {
        assertEquals(Optional.empty(), Formatter.format(source));
    }
}
