#include "descriptors.h"

#include <dirent.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "support.h"

enum { MOST_WITHOUT_A_LIST = 4096 };

void fill_standard_descriptors(void) {
    for (int number = STDIN_FILENO; number <= STDERR_FILENO; number++) {
        /* For reading only, so that input is empty and output still fails. */
        if (fcntl(number, F_GETFD) < 0 && open("/dev/null", O_RDONLY) != number) {
            fail(FAILURE, "a standard stream is closed, and /dev/null cannot stand in for it.");
        }
    }
}

const char *terminals(void) {
    return format("%s%s", isatty(STDIN_FILENO) ? "in" : "", isatty(STDOUT_FILENO) ? ",out" : "");
}

static int highest_descriptor(void) {
    DIR *list = opendir("/dev/fd");
    if (list == NULL) {
        return MOST_WITHOUT_A_LIST;
    }
    int highest = STDERR_FILENO;
    for (struct dirent *entry; (entry = readdir(list)) != NULL;) {
        int number = atoi(entry->d_name);
        highest = number > highest ? number : highest;
    }
    closedir(list);
    return highest;
}

static bool is_inherited(int number) {
    int flags = fcntl(number, F_GETFD);
    return flags >= 0 && !(flags & FD_CLOEXEC);
}

size_t inherited_descriptors(int *numbers, size_t most) {
    size_t count = 0;
    for (int number = 0, highest = highest_descriptor(); number <= highest; number++) {
        if (is_inherited(number) && count++ < most) {
            numbers[count - 1] = number;
        }
    }
    return count;
}

void close_inherited_descriptors(void) {
    for (int number = highest_descriptor(); number > STDERR_FILENO; number--) {
        if (is_inherited(number)) {
            close(number);
        }
    }
}

void leave_descriptors_behind(void) {
    close_inherited_descriptors();
    for (int number = STDIN_FILENO; number <= STDERR_FILENO; number++) {
        close(number);
        if (open("/dev/null", O_RDWR) != number) {
            _exit(FAILURE);
        }
    }
}
