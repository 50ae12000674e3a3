/* The sizes that only a new JVM can take. */
#pragma once

#include "support.h"

/* Whether ulimit -v is so low that the JVM's usual reservations might not fit. */
bool address_space_is_tight(void);

/* Adds the options that fit the JVM into a tight address space, or gives up with a message. */
void add_address_space_options(Words *options);

/* Adds the heap that --max-memory asks for. The Java side checks that option, and deals with one that this misses. */
void add_heap_limit(Words *options, char *const *arguments);
