/* aleng --warm start, status and stop. */
#pragma once

#include <stdbool.h>

bool is_control_command(char *const *arguments);

/* Gives the exit status. */
int control_server(const char *home, char *const *arguments);
