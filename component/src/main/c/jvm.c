#include "jvm.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "cache.h"
#include "descriptors.h"
#include "memory.h"

#define BLANKS " \t\n"

const char *const JVM_VARIABLES[] = {"JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "ALENG_JAVA_OPTS", "_JAVA_OPTIONS", NULL};

static const char *const COLLECTORS[] = {"Serial", "Parallel", "G1", "Z", "Shenandoah", "Epsilon", NULL};

Words jvm_command(const char *home) {
    Words command = {0};
    add(&command, format("%s/runtime/bin/java", home));
    add(&command, format("@%s/lib/jvm.options", home));
    add(&command, format("--module-path=%s/lib/compiler", home));
    add(&command, "--class-path");
    add(&command, format("%s/lib/jars/*", home));
    add(&command, format("-Dtruffle.attach.library=%s/lib/truffleattach.lib", home));
    add(&command, format("-Daleng.lib=%s/lib", home));
    return command;
}

void become_jvm(Words command) {
    /* The JVM decodes arguments and file names by the locale, and no option overrides that. */
    setenv("LC_ALL", "C.UTF-8", true);
    execv(command.items[0], command.items);
    fail(FAILURE, "this installation is damaged: cannot run %s: %s.", command.items[0], strerror(errno));
}

/* The last collector that the user's options choose, or NULL. */
static const char *chosen_collector(void) {
    const char *chosen = NULL;
    for (const char *const *name = JVM_VARIABLES; *name != NULL; name++) {
        Words options = split(variable(*name), BLANKS "\"'");
        for (size_t i = 0; i < options.count; i++) {
            for (const char *const *collector = COLLECTORS; *collector != NULL; collector++) {
                chosen = equals(options.items[i], format("-XX:+Use%sGC", *collector)) ? *collector : chosen;
            }
        }
    }
    return chosen;
}

/* Given two collectors, the JVM does not take the later one but refuses to start. */
static void drop_other_collectors(Words *command) {
    const char *chosen = chosen_collector();
    for (const char *const *collector = COLLECTORS; chosen != NULL && *collector != NULL; collector++) {
        if (*collector != chosen) {
            add(command, format("-XX:-Use%sGC", *collector));
        }
    }
}

void run_cold(Installation installation, char *const *arguments) {
    Words command = jvm_command(installation.home);
    if (address_space_is_tight()) {
        add_address_space_options(&command);
    } else {
        add_cache(&command, installation.home);
    }
    add(&command, format("-Daleng.command=%s", installation.command));
    add(&command, format("-Daleng.terminals=%s", terminals()));
    add(&command, format("-Daleng.userLocale=%s", variable("LC_ALL")));
    add_all(&command, split(variable("ALENG_JAVA_OPTS"), BLANKS).items);
    drop_other_collectors(&command);
    add_heap_limit(&command, arguments);
    add(&command, "org.aleng.launcher.Main");
    add_all(&command, arguments);
    become_jvm(command);
}
