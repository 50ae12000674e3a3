/*
 * The programs that a warm script runs are children of the client, not of the server. So they have its terminal and
 * its process group, and Ctrl-C reaches them as it would in a cold run.
 */
#pragma once

#include <signal.h>

#include "message.h"

/* Obeys a "spawn" message. `usual` is the signal mask that the client started with. */
void spawn_child(int connection, const Message *order, const sigset_t *usual);

/* Tells the server of each child that has ended. */
void report_ended_children(int connection);
