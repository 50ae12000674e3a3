#include "support.h"

#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum { LONGEST_TEXT = 16 * 1024 };

void fail(int status, const char *pattern, ...) {
    va_list values;
    va_start(values, pattern);
    fputs("aleng: ", stderr);
    vfprintf(stderr, pattern, values);
    fputc('\n', stderr);
    va_end(values);
    exit(status);
}

void *resize(void *memory, size_t size) {
    void *resized = realloc(memory, size);
    if (resized == NULL) {
        fail(FAILURE, "there is not enough memory to start.");
    }
    return resized;
}

char *format(const char *pattern, ...) {
    va_list values;
    va_start(values, pattern);
    size_t size = (size_t) vsnprintf(NULL, 0, pattern, values) + 1;
    va_end(values);

    char *text = resize(NULL, size);
    va_start(values, pattern);
    vsnprintf(text, size, pattern, values);
    va_end(values);
    return text;
}

bool equals(const char *text, const char *other) {
    return strcmp(text, other) == 0;
}

bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

const char *variable(const char *name) {
    const char *value = getenv(name);
    return value == NULL ? "" : value;
}

char *read_text(const char *path) {
    char text[LONGEST_TEXT];
    ssize_t length = 0;
    int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file >= 0) {
        length = read(file, text, sizeof text);
        close(file);
    }
    return format("%.*s", length < 0 ? 0 : (int) length, text);
}

void sleep_millis(long millis) {
    nanosleep(&(struct timespec) {.tv_sec = millis / 1000, .tv_nsec = millis % 1000 * 1000000}, NULL);
}
