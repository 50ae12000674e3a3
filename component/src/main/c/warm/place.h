/* The files through which the commands of one installation find its server, in a folder that only its owner can enter. */
#pragma once

#include <stdbool.h>
#include <sys/types.h>
#include <sys/un.h>

typedef struct {
    const char *path;
    /* Everything is reached through this, so the folder that was checked is the folder that is used. */
    int folder;
    const char *name;
} Place;

/* Gives NULL, or why the folder cannot be used. */
const char *open_place(Place *place, const char *home, bool create);

const char *place_file(const Place *place, const char *ending);

/* Opens one of the files, which is made if need be. */
int open_place_file(const Place *place, const char *ending, int flags);

struct sockaddr_un socket_address(const Place *place);

/* A connection to a server of this user, or -1. `keeper` gets the id of the process that listens. */
int connect_to_server(const Place *place, pid_t *keeper);

/* Takes the lock that a server holds for life. Gives its descriptor, or -1 if a server has it. */
int lock_server(const Place *place);

/* Takes the lock that a client holds for its run. Gives false if another has it. */
bool take_turn(const Place *place, int *lock);

/* The client whose turn it is, or 0. */
pid_t turn_holder(const Place *place);
