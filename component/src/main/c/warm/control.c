#include "control.h"

#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#include "../memory.h"
#include "keeper.h"
#include "message.h"
#include "surroundings.h"

#define NOT_RUNNING "The warm server is not running."

enum { RETRY_MILLIS = 20, MOST_TRIES = 500, PATIENCE_SECONDS = 5 };

/* The server's answer, or NULL. `keeper` stays 0 if nothing listens. */
static const char *ask(const Place *place, const char *question, int patience, pid_t *keeper) {
    *keeper = 0;
    int connection = connect_to_server(place, keeper);
    if (connection < 0) {
        return NULL;
    }
    set_patience(connection, patience);
    Message message = new_message(question);
    add(&message.words, surroundings());
    bool answered = send_message(connection, &message) && receive_message(connection, &message) && is_message(&message, "answer", 1);
    close(connection);
    return answered ? message.words.items[1] : NULL;
}

static bool has_ended(const Place *place) {
    int lock = lock_server(place);
    return lock >= 0 && close(lock) == 0;
}

static bool ends_within(const Place *place, int seconds) {
    for (int tries = 0; tries < seconds * 1000 / RETRY_MILLIS; tries++, sleep_millis(RETRY_MILLIS)) {
        if (has_ended(place)) {
            return true;
        }
    }
    return false;
}

static int describe(const char *answer) {
    puts(answer);
    if (jvm_variable_in_use() != NULL) {
        printf("Runs from here stay cold, since %s is set.\n", jvm_variable_in_use());
    }
    return 0;
}

/* Of several starts at once, the one that gets the lock starts the server, and all wait until it is warm. */
static int start(const Place *place, const char *home) {
    struct rlimit time;
    if (address_space_is_tight() || (getrlimit(RLIMIT_CPU, &time) == 0 && time.rlim_cur != RLIM_INFINITY)) {
        fail(FAILURE, "the warm server cannot live under these limits on address space or time (ulimit -v, ulimit -t).");
    }
    bool launched = false;
    for (int tries = 0; tries < MOST_TRIES; tries++, sleep_millis(RETRY_MILLIS)) {
        int lock = lock_server(place);
        if (lock >= 0 && launched) {
            const char *log = read_text(place_file(place, "log"));
            fail(FAILURE, "the warm server ended before it was ready.%s%s", *log == '\0' ? "" : " It said:\n", log);
        } else if (lock >= 0) {
            start_keeper(place, home, lock);
            launched = true;
            if (isatty(STDERR_FILENO)) {
                fputs("Warming up. Ctrl-C leaves it to finish in the background.\n", stderr);
            }
        }
        pid_t keeper;
        const char *answer = ask(place, "start", 0, &keeper);
        if (answer != NULL) {
            return describe(answer);
        }
    }
    fail(FAILURE, "a warm server is running, but its socket in %s is gone. It will end when it has been idle.", place->path);
}

static int status(const Place *place) {
    pid_t keeper;
    const char *answer = ask(place, "status", PATIENCE_SECONDS, &keeper);
    if (answer != NULL) {
        return describe(answer);
    }
    bool silent = keeper != 0 && !ends_within(place, 1);
    puts(silent ? "The warm server does not answer. Its script may be suspended." : NOT_RUNNING);
    return FAILURE;
}

/* An empty answer means that the server is ending now. One that gives none at all is ended by force. */
static int stop(const Place *place) {
    pid_t keeper;
    const char *answer = ask(place, "stop", PATIENCE_SECONDS, &keeper);
    if (keeper == 0 || (answer != NULL && *answer != '\0')) {
        puts(answer == NULL ? NOT_RUNNING : answer);
        return 0;
    }
    if (answer == NULL && !has_ended(place)) {
        kill(keeper, SIGKILL);
    }
    if (!ends_within(place, PATIENCE_SECONDS)) {
        fail(FAILURE, "the warm server does not end.");
    }
    puts("The warm server has stopped.");
    return 0;
}

bool is_control_command(char *const *arguments) {
    return *arguments != NULL && (equals(*arguments, "--warm") || starts_with(*arguments, "--warm="));
}

int control_server(const char *home, char *const *arguments) {
    const char *joined = strchr(*arguments, '=');
    const char *action = joined != NULL ? joined + 1 : *++arguments;
    if (action == NULL || arguments[1] != NULL || !(equals(action, "start") || equals(action, "status") || equals(action, "stop"))) {
        fail(USAGE, "--warm takes one word: start, status or stop.");
    }
    Place place;
    const char *obstacle = open_place(&place, home, equals(action, "start"));
    if (equals(action, "start")) {
        if (obstacle != NULL) {
            fail(FAILURE, "the warm server cannot use %s: %s. XDG_RUNTIME_DIR can name another place.", place.path, obstacle);
        }
        return start(&place, home);
    }
    if (obstacle != NULL) {
        puts(NOT_RUNNING);
        return equals(action, "stop") ? 0 : FAILURE;
    }
    return equals(action, "stop") ? stop(&place) : status(&place);
}
