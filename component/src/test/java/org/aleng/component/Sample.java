package org.aleng.component;

/** Three small programs in each language, for the tests that hold of all five. */
enum Sample {
    ALENG("aleng", ".aleng", """
            Fn twice(n)
                doubled = n * 2
                doubled
            End
            Print(twice(21))
            """, "Fn spin() While true End End spin()", "big = [0.5] * 20000000"),
    ALANG("alang", ".algo", """
            Routine twice(n)
                Set doubled = n * 2
                Return doubled
            EndRoutine
            Routine Main()
                Print twice(21)
            EndRoutine
            """, """
            Routine spin()
                While(True)
                EndWhile
            EndRoutine
            Routine Main()
                Call spin()
            EndRoutine
            """, """
            Routine Main()
                Array big[50000000]
            EndRoutine
            """),
    AXE("axe", ".axe", """
            (fn twice (n)
              (let doubled (* n 2))
              doubled)
            (print (twice 21))
            """, "(fn spin () (while true null)) (spin)", "(let big (range 0 50000000))"),
    CICINLANG("cicinlang", ".cic", """
            var twice = (n) {
                var doubled = n * 2;
                return doubled;
            }
            print(twice(21));
            """, "var spin = () { for (var i = 0; 1; i = 0) { i = 1; } } spin();", """
            var link = (next) { return () { return next; } }
            for (var chain = 0; 1; chain = link(chain)) { 0; }
            """),
    LNS("lns", ".lns", """
            function twice(n)
                var doubled = n * 2
                return doubled
            end
            println(twice(21))
            """, """
            function spin()
                while true do
                end
            end
            spin()
            """, """
            var big = map()
            for var i = 0, true, i++ do
                big[i] = i
            end
            """);

    final String id;
    final String extension;

    /** Prints 42. Its second line doubles {@code n} into {@code doubled}, and its third returns that. */
    final String doubling;

    /** Never leaves the function {@code spin}. */
    final String spinning;

    /** Needs hundreds of megabytes. */
    final String hoarding;

    Sample(String id, String extension, String doubling, String spinning, String hoarding) {
        this.id = id;
        this.extension = extension;
        this.doubling = doubling;
        this.spinning = spinning;
        this.hoarding = hoarding;
    }
}
