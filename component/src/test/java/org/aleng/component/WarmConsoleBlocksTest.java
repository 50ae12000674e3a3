package org.aleng.component;

import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The manual is as true with a warm server as without. */
@EnabledOnOs(OS.LINUX)
class WarmConsoleBlocksTest extends ConsoleBlocksTest {
    @RegisterExtension
    static final WarmServer SERVER = new WarmServer();

    @Override
    Installation installation() {
        return SERVER.installation();
    }
}
