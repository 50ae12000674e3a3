#include "words.h"

#include <string.h>

#include "support.h"

void add(Words *words, const char *word) {
    size_t count = words->count;
    char **items = resize(words->items, (count + 2) * sizeof(char *));
    items[count] = (char *) word;
    items[count + 1] = NULL;
    *words = (Words) {items, count + 1};
}

void add_all(Words *words, char *const *more) {
    for (; more != NULL && *more != NULL; more++) {
        add(words, *more);
    }
}

Words split(const char *text, const char *separators) {
    Words words = {0};
    for (text += strspn(text, separators); *text != '\0'; text += strspn(text, separators)) {
        size_t length = strcspn(text, separators);
        add(&words, format("%.*s", (int) length, text));
        text += length;
    }
    return words;
}
