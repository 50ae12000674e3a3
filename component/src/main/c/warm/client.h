/* A run in the warm server. This process stays as the one that the caller waits for and signals. */
#pragma once

#include "../installation.h"

/* Ends the process with the run's status. Returns only if nothing of the run has happened, so it can still run cold. */
void run_warm_if_possible(Installation installation, char *const *arguments);
