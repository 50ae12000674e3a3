package org.aleng.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.Test;

/** The preloader keeps its failures to itself, so only a test notices that an upgrade has renamed something. */
class PreloaderTest {
    @Test
    void eachNameIsAnAnnotationThatIsReadAtRunTime() throws ClassNotFoundException {
        for (String name : Preloader.ANNOTATIONS) {
            Retention retention = Class.forName(name).getAnnotation(Retention.class);
            assertEquals(RetentionPolicy.RUNTIME, retention.value(), name);
        }
    }
}
