#include "client.h"

#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdlib.h>
#include <sys/signalfd.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../descriptors.h"
#include "children.h"
#include "keeper.h"
#include "place.h"
#include "surroundings.h"

/* How long a signalled run may take to flush its output. The server itself gives up sooner. */
enum { FLUSH_MILLIS = 5000 };

static bool server_is_ready(int connection, Installation installation, char *const *arguments, pid_t *server) {
    char folder[PATH_MAX];
    if (getcwd(folder, sizeof folder) == NULL) {
        return false;
    }
    mode_t mask = umask(0);
    umask(mask);
    Words given = {0};
    add_all(&given, arguments);

    Message request = new_message("run");
    add(&request.words, surroundings());
    add(&request.words, installation.command);
    add(&request.words, folder);
    add(&request.words, format("%u", mask));
    add(&request.words, terminals());
    add(&request.words, tcgetpgrp(STDIN_FILENO) > 0 ? "controlling" : "");
    add(&request.words, format("%zu", given.count));
    add_all(&request.words, arguments);
    add_all(&request.words, environ);

    Message reply;
    if (!send_message(connection, &request) || !receive_message(connection, &reply) || !is_message(&reply, "ready", 1)) {
        return false;
    }
    *server = atoi(reply.words.items[1]);
    return true;
}

/* The order to begin, with every inherited descriptor and its number, and last the current folder. */
static bool prepare_go(Message *go) {
    *go = new_message("go");
    size_t count = inherited_descriptors(go->descriptors, MOST_DESCRIPTORS);
    if (count >= MOST_DESCRIPTORS) {
        return false;
    }
    for (size_t i = 0; i < count; i++) {
        if (go->descriptors[i] >= LISTENER) {
            return false;
        }
        add(&go->words, format("%d", go->descriptors[i]));
    }
    go->descriptors[count] = open(".", O_PATH | O_CLOEXEC);
    go->descriptor_count = count + 1;
    return go->descriptors[count] >= 0;
}

/* The signals that a cold run's JVM would handle. Any other ends or stops this process, and the server sees that. */
static sigset_t handled_signals(void) {
    static const int unless_ignored[] = {SIGINT, SIGTERM, SIGHUP};
    sigset_t handled;
    sigemptyset(&handled);
    sigaddset(&handled, SIGCHLD);
    sigaddset(&handled, SIGQUIT);
    sigaddset(&handled, SIGPIPE);
    for (size_t i = 0; i < sizeof unless_ignored / sizeof *unless_ignored; i++) {
        struct sigaction action;
        if (sigaction(unless_ignored[i], NULL, &action) == 0 && action.sa_handler != SIG_IGN) {
            sigaddset(&handled, unless_ignored[i]);
        }
    }
    return handled;
}

/* Gives the signal if it is one that ends the run, and otherwise 0. */
static int pass_on_signal(int signals, int connection, pid_t server) {
    struct signalfd_siginfo caught;
    if (read(signals, &caught, sizeof caught) != sizeof caught) {
        return 0;
    }
    switch (caught.ssi_signo) {
        case SIGCHLD:
            report_ended_children(connection);
            return 0;
        case SIGQUIT:
            /* A JVM lists its threads, and goes on. */
            kill(server, SIGQUIT);
            return 0;
        case SIGPIPE:
            return 0;
        default: {
            Message message = new_message("signal");
            send_message(connection, &message);
            return (int) caught.ssi_signo;
        }
    }
}

static _Noreturn void attend(int connection, int signals, pid_t server, const sigset_t *usual) {
    struct pollfd sources[] = {{.fd = signals, .events = POLLIN}, {.fd = connection, .events = POLLIN}};
    int ending = 0;
    for (int ready; (ready = poll(sources, 2, ending ? FLUSH_MILLIS : -1)) != 0;) {
        Message message;
        if (ready < 0) {
            continue;
        } else if (sources[0].revents != 0) {
            int caught = pass_on_signal(signals, connection, server);
            ending = ending ? ending : caught;
        } else if (!receive_message(connection, &message)) {
            break;
        } else if (is_message(&message, "exit", 1)) {
            exit(ending ? 128 + ending : atoi(message.words.items[1]));
        } else {
            if (is_message(&message, "spawn", 3)) {
                spawn_child(connection, &message, usual);
            }
            discard_message(&message);
        }
    }
    if (ending) {
        exit(128 + ending);
    }
    fail(FAILURE, "the warm server died during this run, so the script may not have finished. The next run will not use it.");
}

static void run_on(int connection, Installation installation, char *const *arguments) {
    Message go;
    pid_t server;
    if (!prepare_go(&go) || !server_is_ready(connection, installation, arguments, &server)) {
        return;
    }
    sigset_t handled = handled_signals();
    int signals = signalfd(-1, &handled, SFD_CLOEXEC);
    if (signals < 0) {
        return;
    }
    sigset_t usual;
    signal(SIGCHLD, SIG_DFL);
    sigprocmask(SIG_BLOCK, &handled, &usual);
    set_patience(connection, 0);
    /* The server begins only once it has all of this message. From then on there is no way back to a cold run. */
    if (send_message(connection, &go)) {
        attend(connection, signals, server, &usual);
    }
    sigprocmask(SIG_SETMASK, &usual, NULL);
}

/* Whatever this opens is closed by the exec of a cold run. */
void run_warm_if_possible(Installation installation, char *const *arguments) {
    Place place;
    if (jvm_variable_in_use() != NULL || open_place(&place, installation.home, false) != NULL
        || access(place_file(&place, "socket"), F_OK) != 0) {
        return;
    }
    int turn;
    pid_t keeper;
    int connection = take_turn(&place, &turn) ? connect_to_server(&place, &keeper) : -1;
    if (connection >= 0) {
        run_on(connection, installation, arguments);
    }
}
