/* Starts the bundled JVM. */
#pragma once

#include "installation.h"
#include "support.h"

/* The variables through which a user gives the JVM options, weakest first. NULL ends the list. */
extern const char *const JVM_VARIABLES[];

/* The start of every command for the JVM, to which go more options, a main class and its arguments. */
Words jvm_command(const char *home);

_Noreturn void become_jvm(Words command);

/* Replaces this process by a new JVM that runs the command line. */
_Noreturn void run_cold(Installation installation, char *const *arguments);
