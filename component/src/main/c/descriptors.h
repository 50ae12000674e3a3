/* The open files that the launcher inherits, and those that it hands on. */
#pragma once

#include <stddef.h>

/* Fills each closed standard descriptor, whose number the JVM would give to a file of its own. */
void fill_standard_descriptors(void);

/* Which of standard input and output are terminals: "", "in", ",out" or "in,out". */
const char *terminals(void);

/* Gives how many descriptors a new program would inherit, and the first `most` of them. */
size_t inherited_descriptors(int *numbers, size_t most);

/* Closes what a new program would inherit, apart from the standard three. */
void close_inherited_descriptors(void);

/* Lets a job that outlives this run hold none of the caller's pipes, terminals or locks. */
void leave_descriptors_behind(void);
