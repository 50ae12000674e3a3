package org.aleng.tests.fuzzing;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.aleng.tests.scripts.Checkout;
import org.aleng.tests.scripts.TestedLanguage;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Replays each file in {@code tests/fuzz/LANGUAGE/}, which holds inputs that are hard on a {@link FrontEnd}, and any that the fuzzer saves. */
class FindingsTest {
    @TestFactory
    Stream<DynamicTest> findings() {
        return Arrays.stream(TestedLanguage.values())
                .map(TestedLanguage::id)
                .flatMap(id -> Checkout.filesUnder(Checkout.resolve("tests/fuzz/" + id)).stream()
                        .map(file -> dynamicTest(id + "/" + file.getFileName(), () -> replay(id, file))));
    }

    private static void replay(String language, Path file) throws IOException {
        try (FrontEnd frontEnd = new FrontEnd(language)) {
            frontEnd.check(Files.readAllBytes(file));
        }
    }

    /** This is what an editor sends while its user types. */
    @Test
    void aProgramMayBeCutOffAnywhere() throws IOException {
        byte[] whole = Files.readAllBytes(Checkout.resolve("tests/hot/instances.aleng"));
        try (FrontEnd frontEnd = new FrontEnd("aleng")) {
            for (int length = 0; length <= whole.length; length++) {
                byte[] start = Arrays.copyOf(whole, length);
                assertDoesNotThrow(() -> frontEnd.check(start), "The first " + length + " bytes");
            }
        }
    }
}
