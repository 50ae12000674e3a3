/* Text, memory, and giving up. The launcher soon becomes another program or ends, so it frees nothing. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#include "words.h"

enum { FAILURE = 1, USAGE = 2 };

/* Prints "aleng: MESSAGE" and ends the process. */
_Noreturn void fail(int status, const char *pattern, ...) __attribute__((format(printf, 2, 3)));

void *resize(void *memory, size_t size) __attribute__((returns_nonnull));
char *format(const char *pattern, ...) __attribute__((format(printf, 1, 2), returns_nonnull));

bool equals(const char *text, const char *other);
bool starts_with(const char *text, const char *start);

/* An environment variable, or "" if there is none. */
const char *variable(const char *name);

/* The start of a small file, or "" if it cannot be read. */
char *read_text(const char *path);

void sleep_millis(long millis);
