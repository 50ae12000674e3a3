/* What a process inherits that a server cannot take over for one run. */
#pragma once

/* A short name for a text. It tells texts apart, and keeps no secret. */
const char *digest(const char *text);

/* Equal for two processes that have the same identity, limits, namespaces, control group, priority and time zone. */
const char *surroundings(void);

/* The name of a variable with options for the JVM, which only a new JVM can heed, or NULL if none is set. */
const char *jvm_variable_in_use(void);

/* The variables that the JVM reads once, at its start. NULL ends the list. */
extern const char *const START_VARIABLES[];
