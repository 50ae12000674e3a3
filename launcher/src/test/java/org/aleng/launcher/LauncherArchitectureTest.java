package org.aleng.launcher;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.aleng.launcher.languages.Language;
import org.graalvm.polyglot.Engine;
import org.junit.jupiter.api.Test;

class LauncherArchitectureTest {
    @Test
    void packagesFormNoCycle() {
        slices().matching("org.aleng.(**)")
                .should()
                .beFreeOfCycles()
                .check(new ClassFileImporter()
                        .importUrl(
                                Main.class.getProtectionDomain().getCodeSource().getLocation()));
    }

    @Test
    void theLauncherListsEveryInstalledLanguage() {
        try (Engine engine = Engine.create()) {
            assertEquals(
                    engine.getLanguages().keySet(),
                    Arrays.stream(Language.values()).map(Language::id).collect(Collectors.toSet()));
        }
    }
}
