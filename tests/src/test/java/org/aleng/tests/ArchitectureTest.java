package org.aleng.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.aleng.dialects.axe.AxeLanguage;
import org.aleng.lang.AlengLanguage;
import org.aleng.shared.ScriptContext;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.ScriptRootNode;
import org.aleng.tests.scripts.Checkout;
import org.junit.jupiter.api.Test;

/** Which part may know which. */
class ArchitectureTest {
    private static final URL LANGUAGE = homeOf(AlengLanguage.class);
    private static final JavaClasses CLASSES =
            new ClassFileImporter().importUrls(List.of(LANGUAGE, homeOf(AxeLanguage.class)));

    private static final String DIALECTS = "org.aleng.dialects..";
    private static final String COMMON = "org.aleng.dialects.common";

    private static final String SHARED = "org.aleng.shared..";
    private static final String ALENG = "org.aleng.lang..";

    /** Truffle hands every node its language, context and root, and has the language make everything else. */
    private static final Class<?>[] KNOT = {
        ScriptLanguage.class, ScriptContext.class, ScriptRootNode.class, AlengLanguage.class
    };

    private static URL homeOf(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }

    @Test
    void theCoreKnowsNoDialect() {
        noClasses()
                .that()
                .resideOutsideOfPackage(DIALECTS)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(DIALECTS)
                .check(CLASSES);
    }

    /** A test for a language's id or extension would be a dependency that no class file shows. */
    @Test
    void theCoreSpellsNoDialect() {
        Pattern spelled = Pattern.compile("\"(alang|axe|cicinlang|lns|\\.(algo|axe|cic|lns))\"");
        for (Path file : Checkout.filesUnder(Checkout.resolve("language/src/main"))) {
            assertFalse(spelled.matcher(Checkout.read(file)).find(), file::toString);
        }
    }

    @Test
    void noDialectKnowsAnotherAndWhatTheyShareKnowsNone() {
        slices().matching("org.aleng.dialects.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(DescribedPredicate.alwaysTrue(), JavaClass.Predicates.resideInAPackage(COMMON))
                .check(CLASSES);
    }

    @Test
    void neitherSharedCodeNorADialectKnowsAleng() {
        noClasses()
                .that()
                .resideInAnyPackage(SHARED, DIALECTS)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(ALENG)
                .check(CLASSES);
    }

    @Test
    void everyClassOfTheLanguageIsSharedOrAlengs() {
        classes()
                .should()
                .resideInAnyPackage(SHARED, ALENG, DIALECTS, "org.aleng.jsr223")
                .check(CLASSES);
    }

    @Test
    void packagesFormNoCycleButThroughTheKnot() {
        slices().matching("org.aleng.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(JavaClass.Predicates.belongToAnyOf(KNOT), DescribedPredicate.alwaysTrue())
                .check(CLASSES);
    }

    @Test
    void valuesKnowNoNodeBuiltinOrLowering() {
        noClasses()
                .that()
                .resideInAnyPackage("org.aleng.lang.values..", "org.aleng.shared.values")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.aleng..nodes..",
                        "org.aleng.lang.builtins..",
                        "org.aleng.lang.lower",
                        "org.aleng.shared.assemble")
                .check(CLASSES);
    }

    @Test
    void parsingAndResolvingNeedNoTruffle() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "org.aleng.shared.source",
                        "org.aleng.shared.scope",
                        "org.aleng.lang.syntax",
                        "org.aleng.lang.resolve")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.oracle.truffle..", "org.graalvm..", "org.aleng.shared", "org.aleng..nodes..")
                .check(CLASSES);
    }

    @Test
    void anEmbedderOfAlengCarriesNoDialect() throws IOException {
        String providers = "META-INF/services/com.oracle.truffle.api.provider.TruffleLanguageProvider";
        try (URLClassLoader alone = new URLClassLoader(new URL[] {LANGUAGE}, null)) {
            String listed = new String(alone.getResourceAsStream(providers).readAllBytes(), UTF_8);
            assertEquals("org.aleng.lang.AlengLanguageProvider", listed.strip());
        }
        assertFalse(new ClassFileImporter().importUrl(LANGUAGE).containPackage("org.aleng.dialects"));
        assertFalse(Checkout.read(Checkout.resolve("language/pom.xml")).contains("aleng-dialects"));
    }
}
