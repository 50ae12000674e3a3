/* Lists of words, such as a command or an environment. */
#pragma once

#include <stddef.h>

/* A list that ends in NULL once it has a word, as exec wants it. */
typedef struct {
    char **items;
    size_t count;
} Words;

void add(Words *words, const char *word);
void add_all(Words *words, char *const *more);
Words split(const char *text, const char *separators);
