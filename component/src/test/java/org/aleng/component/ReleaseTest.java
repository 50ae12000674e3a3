package org.aleng.component;

import static org.aleng.component.Installation.BUILT;
import static org.aleng.component.Installation.TARGET;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The tarball. */
@DisabledIfSystemProperty(named = "quick", matches = ".*", disabledReason = "-Dquick builds none")
class ReleaseTest {
    @TempDir
    Path folder;

    @Test
    void theTarballRunsAnywhereOnItsOwn() throws Exception {
        Files.writeString(folder.resolve("install.sh"), """
                set -e
                mkdir 'my tööls' links
                tar -xzf "$1"/aleng-*.tar.gz -C 'my tööls'
                home=$(echo 'my tööls'/aleng-*-*-*)
                test -s "$home/LICENSE" -a -s "$home/licenses/README.md" -a -d "$home/runtime/legal"
                chmod -R a-w "$home"
                trap 'chmod -R u+w "$home"; rm -r "my tööls" links' EXIT
                ln -s "../$home/bin/aleng" links/first
                ln -s "$PWD/links/first" second

                env -i ALENG_CACHE=off PATH=/nowhere JAVA_HOME=/nowhere "$home/bin/aleng" --version | tail -1
                HOME=/dev/null ALENG_CACHE=wait ./second -e 'Print("linked")'
                find "$home" -newer second
                """);
        ProcessBuilder install = BUILT.shell(folder, "bash install.sh \"$BUILD\"");
        install.environment().put("BUILD", TARGET.toString());
        assertEquals(Result.success("JIT: on\nlinked\n"), Result.of(install));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theCommandIsANativeExecutable() throws Exception {
        assertEquals(Result.success("\177ELF"), Result.of(BUILT.shell(folder, "head -c 4 \"$(command -v aleng)\"")));
    }

    @Test
    void everyJarHasItsLicenceNamed() throws IOException {
        String notices = Files.readString(BUILT.home().resolve("licenses/README.md"));
        try (Stream<Path> files = Files.walk(BUILT.home().resolve("lib"))) {
            List<String> unnamed = files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".jar") && !name.startsWith("aleng-"))
                    .filter(name -> Pattern.compile("`([\\w.-]+)`")
                            .matcher(notices)
                            .results()
                            .noneMatch(named -> name.startsWith(named.group(1))))
                    .toList();
            assertEquals(List.of(), unnamed);
        }
    }
}
