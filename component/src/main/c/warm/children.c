#include "children.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../descriptors.h"

enum { FOLDER = 1, ARGUMENT_COUNT, ARGUMENTS };

static void report(int connection, const char *kind, int number, const char *text) {
    char digits[16];
    snprintf(digits, sizeof digits, "%d", number);
    char *words[] = {(char *) kind, digits, (char *) text};
    send_message(connection, &(Message) {.words = {words, 3}});
}

/* Returns only if it fails, with the reason in errno. */
static void become_child(const Message *order, const sigset_t *usual) {
    char **words = order->words.items;
    size_t environment = ARGUMENTS + strtoul(words[ARGUMENT_COUNT], NULL, 10);
    if (environment <= ARGUMENTS || environment > order->words.count || order->descriptor_count != 3) {
        errno = EINVAL;
        return;
    }
    Words command = {0};
    for (size_t i = ARGUMENTS; i < environment; i++) {
        add(&command, words[i]);
    }
    for (int number = STDIN_FILENO; number <= STDERR_FILENO; number++) {
        dup2(order->descriptors[number], number);
    }
    close_inherited_descriptors();
    /* A cold run's JVM handles this one, so its children never inherit it as ignored. */
    signal(SIGPIPE, SIG_DFL);
    sigprocmask(SIG_SETMASK, usual, NULL);
    if (*words[FOLDER] == '\0' || chdir(words[FOLDER]) == 0) {
        execvpe(words[ARGUMENTS], command.items, words + environment);
    }
}

void spawn_child(int connection, const Message *order, const sigset_t *usual) {
    /* A successful exec closes this pipe, and a failed one sends its error through it. */
    int errors[2];
    if (pipe2(errors, O_CLOEXEC) != 0) {
        report(connection, "failed", errno, strerror(errno));
        return;
    }
    pid_t child = fork();
    if (child == 0) {
        become_child(order, usual);
        _exit(write(errors[1], &errno, sizeof errno) < 0 ? FAILURE : 0);
    }
    int error = errno;
    close(errors[1]);
    if (child > 0 && read(errors[0], &error, sizeof error) <= 0) {
        report(connection, "started", child, "");
    } else {
        report(connection, "failed", error, strerror(error));
    }
    close(errors[0]);
}

void report_ended_children(int connection) {
    int how;
    for (pid_t child; (child = waitpid(-1, &how, WNOHANG)) > 0;) {
        char status[16];
        snprintf(status, sizeof status, "%d", WIFSIGNALED(how) ? 128 + WTERMSIG(how) : WEXITSTATUS(how));
        report(connection, "ended", child, status);
    }
}
