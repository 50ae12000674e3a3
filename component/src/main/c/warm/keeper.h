/*
 * The small parent of the server's JVM. It holds the lock and the socket, and does what the JVM cannot do for itself:
 * wake it when it has stopped, and replace it when a run has left something in it.
 */
#pragma once

#include "place.h"

/* The server listens on this descriptor. It keeps the lower ones free to become those of a client. */
enum { LISTENER = 255 };

/* Starts the keeper in the background. It takes over the server's lock, which the caller holds. */
void start_keeper(const Place *place, const char *home, int lock);
