package org.aleng.component;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The same tests beside a warm server, which serves some of their runs and must let the others run cold. */
@EnabledOnOs(OS.LINUX)
class WarmProcessTest extends ProcessTest {
    @RegisterExtension
    static final WarmServer SERVER = new WarmServer();

    @Override
    Installation installation() {
        return SERVER.installation();
    }

    @AfterAll
    static void theServerWasUsed() throws Exception {
        assertTrue(SERVER.served() > 0);
    }
}
