#include "surroundings.h"

#include <inttypes.h>
#include <sched.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/stat.h>

#include "../jvm.h"
#include "../support.h"

const char *const START_VARIABLES[] = {"TZ", "LD_LIBRARY_PATH", "LD_PRELOAD", NULL};

static const char *const STATUS_LINES[] = {
    "Uid:", "Gid:", "Groups:", "Cap", "NoNewPrivs:", "Seccomp", "Cpus_allowed:", "Mems_allowed:", NULL};

static const char *const TEXTS[] = {"/proc/self/limits", "/proc/self/cgroup", "/proc/self/attr/current", NULL};

static const char *const FILES[] = {
    "/",                 "/etc/localtime",    "/proc/self/ns/cgroup", "/proc/self/ns/ipc",  "/proc/self/ns/mnt",
    "/proc/self/ns/net", "/proc/self/ns/pid", "/proc/self/ns/time",   "/proc/self/ns/user", "/proc/self/ns/uts",
    NULL};

/* FNV-1a. */
const char *digest(const char *text) {
    uint64_t hash = UINT64_C(0xcbf29ce484222325);
    for (; *text != '\0'; text++) {
        hash = (hash ^ (unsigned char) *text) * UINT64_C(0x100000001b3);
    }
    return format("%016" PRIx64, hash);
}

static const char *with(const char *so_far, const char *fact) {
    return digest(format("%s %s", so_far, fact));
}

const char *surroundings(void) {
    const char *all = format("%d %d", getpriority(PRIO_PROCESS, 0), sched_getscheduler(0));
    Words status = split(read_text("/proc/self/status"), "\n");
    for (size_t i = 0; i < status.count; i++) {
        for (const char *const *start = STATUS_LINES; *start != NULL; start++) {
            all = starts_with(status.items[i], *start) ? with(all, status.items[i]) : all;
        }
    }
    for (const char *const *path = TEXTS; *path != NULL; path++) {
        all = with(all, read_text(*path));
    }
    for (const char *const *path = FILES; *path != NULL; path++) {
        struct stat file;
        all = with(all, stat(*path, &file) != 0 ? "" : format("%ju %ju", (uintmax_t) file.st_dev, (uintmax_t) file.st_ino));
    }
    for (const char *const *name = START_VARIABLES; *name != NULL; name++) {
        all = with(all, getenv(*name) == NULL ? "" : format("=%s", variable(*name)));
    }
    return all;
}

const char *jvm_variable_in_use(void) {
    const char *const *name = JVM_VARIABLES;
    while (*name != NULL && *variable(*name) == '\0') {
        name++;
    }
    return *name;
}
