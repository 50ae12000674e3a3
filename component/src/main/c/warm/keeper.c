#include "keeper.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../descriptors.h"
#include "../jvm.h"
#include "surroundings.h"

/* The status with which the server asks to be replaced. */
enum { RENEW = 75 };
enum { GLANCE_MILLIS = 20 };

static const char *seconds_in(const char *name, const char *usual) {
    const char *value = variable(name);
    if (strlen(value) > 9 || value[strspn(value, "0123456789")] != '\0') {
        fail(USAGE, "%s needs a whole number of seconds, not '%s'.", name, value);
    }
    return *value == '\0' ? usual : value;
}

static Words server_command(const Place *place, const char *home) {
    Words command = jvm_command(home);
    add(&command, format("@%s/lib/warm.options", home));
    add(&command, "org.aleng.launcher.warm.Server");
    add(&command, surroundings());
    add(&command, seconds_in("ALENG_WARM_UP", "60"));
    add(&command, seconds_in("ALENG_WARM_IDLE", "3600"));
    add(&command, format("%s/%s.cold", place->path, place->name));
    return command;
}

/* The server is to have nothing of whoever started it that a later client could notice. */
static void forget_the_starter(void) {
    Words kept = {0};
    add(&kept, "LC_ALL=C.UTF-8");
    for (const char *const *name = START_VARIABLES; *name != NULL; name++) {
        if (getenv(*name) != NULL) {
            add(&kept, format("%s=%s", *name, variable(*name)));
        }
    }
    environ = kept.items;
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    for (int number = 1; number < NSIG; number++) {
        signal(number, SIG_DFL);
    }
    umask(S_IRWXG | S_IRWXO);
    if (setsid() < 0 || chdir("/") != 0) {
        fail(FAILURE, "cannot leave the caller's session: %s.", strerror(errno));
    }
}

static int listen_at(const Place *place) {
    /* With the lock held, a socket that is there is a dead server's. */
    struct sockaddr_un address = socket_address(place);
    unlink(address.sun_path);
    int listener = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
    if (listener < 0 || bind(listener, (struct sockaddr *) &address, sizeof address) != 0 || listen(listener, SOMAXCONN) != 0) {
        fail(FAILURE, "cannot listen in %s: %s.", place->path, strerror(errno));
    }
    return listener;
}

static _Noreturn void become_server(Words command, int listener) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    /* Copies of the listener hold the low numbers, so that the JVM opens its own files above them. */
    for (int number = STDERR_FILENO + 1; number <= LISTENER; number++) {
        if (dup2(listener, number) < 0 || fcntl(number, F_SETFD, 0) != 0) {
            fail(FAILURE, "the limit on open files (ulimit -n) is too low.");
        }
    }
    become_jvm(command);
}

static bool is_stopped(pid_t process) {
    char *path = format("/proc/%d/stat", process);
    char *facts = read_text(path);
    const char *name_end = strrchr(facts, ')');
    bool stopped = name_end != NULL && starts_with(name_end, ") T");
    free(path);
    free(facts);
    return stopped;
}

/* The server stops itself when its client is stopped, as by Ctrl-Z. It goes on when the client does, or dies. */
static int await_end(const Place *place, pid_t server) {
    int how = 0;
    while (waitpid(server, &how, WUNTRACED) == server && WIFSTOPPED(how)) {
        for (pid_t client = turn_holder(place); is_stopped(client);) {
            sleep_millis(GLANCE_MILLIS);
        }
        kill(server, SIGCONT);
    }
    return WIFEXITED(how) ? WEXITSTATUS(how) : FAILURE;
}

static _Noreturn void keep(const Place *place, Words command) {
    leave_descriptors_behind();
    dup2(open_place_file(place, "log", O_TRUNC), STDERR_FILENO);
    forget_the_starter();
    unlink(place_file(place, "cold"));
    int listener = listen_at(place);
    pid_t server;
    do {
        server = fork();
        if (server == 0) {
            become_server(command, listener);
        }
    } while (server > 0 && await_end(place, server) == RENEW);
    unlink(place_file(place, "socket"));
    _exit(0);
}

void start_keeper(const Place *place, const char *home, int lock) {
    Words command = server_command(place, home);
    pid_t keeper = fork();
    if (keeper < 0) {
        fail(FAILURE, "cannot start the warm server: %s.", strerror(errno));
    } else if (keeper == 0) {
        keep(place, command);
    }
    close(lock);
}
