#include "place.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/file.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../support.h"
#include "message.h"
#include "surroundings.h"

enum { PATIENCE_SECONDS = 2 };

const char *open_place(Place *place, const char *home, bool create) {
    const char *base = variable("XDG_RUNTIME_DIR");
    place->path = *base == '/' ? format("%s/aleng", base) : format("/tmp/aleng-%lu", (unsigned long) geteuid());
    place->name = digest(home);
    if (create && mkdir(place->path, S_IRWXU) != 0 && errno != EEXIST) {
        return strerror(errno);
    }
    place->folder = open(place->path, O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
    struct stat folder;
    if (place->folder < 0 || fstat(place->folder, &folder) != 0) {
        return strerror(errno);
    }
    if (folder.st_uid != geteuid()) {
        return "it belongs to another user";
    }
    return folder.st_mode & (S_IRWXG | S_IRWXO) ? "other users have access to it" : NULL;
}

/* This also keeps the socket's path within the hundred bytes that an address has room for. */
const char *place_file(const Place *place, const char *ending) {
    return format("/proc/self/fd/%d/%s.%s", place->folder, place->name, ending);
}

int open_place_file(const Place *place, const char *ending, int flags) {
    return open(place_file(place, ending), O_RDWR | O_CREAT | O_CLOEXEC | flags, S_IRUSR | S_IWUSR);
}

struct sockaddr_un socket_address(const Place *place) {
    struct sockaddr_un address = {.sun_family = AF_UNIX};
    snprintf(address.sun_path, sizeof address.sun_path, "%s", place_file(place, "socket"));
    return address;
}

int connect_to_server(const Place *place, pid_t *keeper) {
    int connection = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
    if (connection < 0) {
        return -1;
    }
    set_patience(connection, PATIENCE_SECONDS);
    struct sockaddr_un address = socket_address(place);
    struct ucred peer;
    socklen_t size = sizeof peer;
    if (connect(connection, (struct sockaddr *) &address, sizeof address) != 0
        || getsockopt(connection, SOL_SOCKET, SO_PEERCRED, &peer, &size) != 0 || peer.uid != geteuid()) {
        close(connection);
        return -1;
    }
    *keeper = peer.pid;
    return connection;
}

int lock_server(const Place *place) {
    int lock = open_place_file(place, "lock", 0);
    if (lock < 0) {
        fail(FAILURE, "cannot write to %s: %s.", place->path, strerror(errno));
    }
    if (flock(lock, LOCK_EX | LOCK_NB) != 0) {
        close(lock);
        return -1;
    }
    return lock;
}

/* Unlike flock, this kind of lock tells who holds it, and the script's children do not inherit it. */
bool take_turn(const Place *place, int *lock) {
    *lock = open_place_file(place, "turn", 0);
    return *lock >= 0 && fcntl(*lock, F_SETLK, &(struct flock) {.l_type = F_WRLCK}) == 0;
}

pid_t turn_holder(const Place *place) {
    struct flock holder = {.l_type = F_WRLCK};
    int lock = open_place_file(place, "turn", 0);
    if (lock >= 0) {
        fcntl(lock, F_GETLK, &holder);
        close(lock);
    }
    return holder.l_pid;
}
