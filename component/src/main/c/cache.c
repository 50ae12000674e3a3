#include "cache.h"

#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "descriptors.h"
#include "jvm.h"

enum { LOWEST_PRIORITY = 19 };

static void make_cache(const char *home, const char *caches, const char *file, bool in_background) {
    pid_t child = fork();
    if (child != 0) {
        if (child > 0) {
            waitpid(child, NULL, 0);
        }
        return;
    }
    leave_descriptors_behind();
    if (in_background) {
        /* Neither a child of the script, nor in the group that its Ctrl-C reaches. */
        if (fork() != 0) {
            _exit(0);
        }
        setpgid(0, 0);
        setpriority(PRIO_PROCESS, 0, LOWEST_PRIORITY);
    }
    /* The cache serves later runs too, which may have other options. */
    for (const char *const *name = JVM_VARIABLES; *name != NULL; name++) {
        unsetenv(*name);
    }
    execl("/bin/sh", "sh", format("%s/lib/make-cache", home), home, caches, file, (char *) NULL);
    _exit(FAILURE);
}

static bool is_made(const char *file, const struct stat *build) {
    struct stat cache;
    return stat(file, &cache) == 0 && cache.st_size > 0 && cache.st_mtime >= build->st_mtime;
}

void add_cache(Words *options, const char *home) {
    const char *choice = variable("ALENG_CACHE");
    const char *base = variable("XDG_CACHE_HOME");
    if (*base == '\0' && *variable("HOME") != '\0') {
        base = format("%s/.cache", variable("HOME"));
    }
    const char *id_file = format("%s/lib/build-id", home);
    struct stat build;
    if (equals(choice, "off") || *base != '/' || stat(id_file, &build) != 0) {
        return;
    }
    const char *id = read_text(id_file);
    const char *caches = format("%s/aleng", base);
    const char *file = format("%s%s/%.*s.aot", caches, home, (int) strcspn(id, "\n"), id);
    if (!is_made(file, &build)) {
        make_cache(home, caches, file, !equals(choice, "wait"));
    }
    if (is_made(file, &build)) {
        add(options, format("-XX:AOTCache=%s", file));
    }
}
