#include "installation.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "support.h"

static const char *last_part(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash == NULL ? path : slash + 1;
}

/* With its closing slash. */
static const char *folder_of(const char *path) {
    return format("%.*s", (int) (last_part(path) - path), path);
}

/* The file that a shell would run for this name. */
static const char *on_path(const char *typed) {
    Words folders = split(strchr(typed, '/') == NULL ? variable("PATH") : "", ":");
    for (size_t i = 0; i < folders.count; i++) {
        const char *candidate = format("%s/%s", folders.items[i], typed);
        if (access(candidate, X_OK) == 0) {
            return candidate;
        }
    }
    return typed;
}

/* The other languages' commands are links to "aleng" beside it. A user's own link to one may have any name. */
static const char *command_behind(const char *path) {
    char target[PATH_MAX];
    ssize_t length;
    while ((length = readlink(path, target, sizeof target - 1)) > 0) {
        target[length] = '\0';
        if (equals(target, "aleng")) {
            break;
        }
        path = format("%s%s", target[0] == '/' ? "" : folder_of(path), target);
    }
    return last_part(path);
}

Installation find_installation(const char *typed) {
    char self[PATH_MAX];
    char named[PATH_MAX];
    const char *path = on_path(typed);
    bool exists = realpath(path, named) != NULL;
    if (realpath("/proc/self/exe", self) == NULL && realpath(path, self) == NULL) {
        fail(FAILURE, "cannot find its own folder. Run it by its full path.");
    }
    Installation found = {.command = exists && equals(named, self) ? command_behind(path) : last_part(typed)};

    if (realpath(format("%s..", folder_of(self)), named) == NULL) {
        fail(FAILURE, "cannot read the folder above %s.", folder_of(self));
    }
    if (strchr(named, ':') != NULL) {
        fail(FAILURE, "cannot run from %s, since Java allows no colon in that path. Move it.", named);
    }
    found.home = format("%s", named);
    return found;
}
