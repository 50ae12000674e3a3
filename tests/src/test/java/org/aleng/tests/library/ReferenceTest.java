package org.aleng.tests.library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import org.aleng.lang.builtins.Libraries;
import org.aleng.shared.library.BuiltinInfo;
import org.aleng.shared.library.Library;
import org.aleng.tests.scripts.Checkout;
import org.junit.jupiter.api.Test;

/** Holds {@code docs/library.md} to the built-ins' declarations, and with {@code -Dregenerate} writes it from them. */
class ReferenceTest {
    private static final String COMMAND =
            "mvn -Dquick -pl tests -am test -Dtest=ReferenceTest -Dsurefire.failIfNoSpecifiedTests=false -Dregenerate";

    private static final String INTRODUCTION = """
            # The library

            <!-- Generated from the built-ins' declarations. Change those, and then run: %s -->

            Globals and methods are always there. A `std/` module is imported, as in `Math = Import "std/math"`.

            In a signature, `?` marks an argument that may be left out, and `$` one that takes all the rest. An argument of
            another type than the one shown is a `TypeError`.

            """;

    @Test
    void theReferenceIsCurrent() throws IOException {
        Path page = Checkout.resolve("docs/library.md");
        if (System.getProperty("regenerate") != null) {
            Files.writeString(page, reference());
        }
        assertEquals(reference(), Checkout.read(page), "docs/library.md is stale. Run: " + COMMAND);
    }

    private static String reference() {
        StringBuilder page = new StringBuilder(INTRODUCTION.formatted(COMMAND));
        page.append(Libraries.all().stream().map(ReferenceTest::link).collect(Collectors.joining(" ·\n", "", "\n")));
        for (Library library : Libraries.all()) {
            page.append("\n## " + library.name() + "\n\n" + library.help() + "\n\n| Name | Description |\n|---|---|\n");
            library.constants().forEach(constant -> page.append(row("`" + constant.name() + "`", constant.help())));
            library.functions().forEach(function -> page.append(row(names(function), function.help())));
        }
        return page.toString();
    }

    private static String link(Library library) {
        String anchor = library.name().toLowerCase(Locale.ROOT).replace("/", "").replace(' ', '-');
        return "[" + library.name() + "](#" + anchor + ")";
    }

    private static String names(BuiltinInfo function) {
        return "`" + function.signature() + "`"
                + function.aliases().stream()
                        .map(alias -> ", or `" + alias + "`")
                        .collect(Collectors.joining());
    }

    private static String row(String name, String help) {
        return "| " + name.replace("|", "\\|") + " | " + help.replace("|", "\\|") + " |\n";
    }
}
