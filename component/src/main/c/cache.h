/* The start-up cache, which fits one build at one location. */
#pragma once

#include "support.h"

/* Adds the option that uses the cache, if there is one. A missing one is made by lib/make-cache, as ALENG_CACHE says. */
void add_cache(Words *options, const char *home);
