package org.aleng.launcher;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.net.URL;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.aleng.launcher.languages.Language;
import org.aleng.tools.files.SourcePaths;
import org.graalvm.polyglot.Engine;
import org.junit.jupiter.api.Test;

class LauncherArchitectureTest {
    @Test
    void thePackagesOfTheLauncherAndTheToolsFormNoCycle() {
        slices().matching("org.aleng.(**)")
                .should()
                .beFreeOfCycles()
                .check(new ClassFileImporter().importUrls(List.of(homeOf(Main.class), homeOf(SourcePaths.class))));
    }

    private static URL homeOf(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }

    @Test
    void theSourceToolsKnowEverySisterLanguage() {
        for (Language language : Language.values()) {
            assertEquals(
                    language != Language.ALENG,
                    SourcePaths.isSisterLanguage(Path.of("a" + language.extension())),
                    language.id());
        }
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
