/*
 * A message is its length in four bytes, highest first, and then words that each end in a zero byte. The first word
 * says what it is. Open descriptors may travel with it. The Java class Connection is the other end, and lists them all.
 */
#pragma once

#include "../support.h"

enum { MOST_DESCRIPTORS = 64 };

typedef struct {
    Words words;
    int descriptors[MOST_DESCRIPTORS];
    size_t descriptor_count;
} Message;

Message new_message(const char *kind);

/* Whether a message is of this kind, and has at least so many more words. */
bool is_message(const Message *message, const char *kind, size_t more);

bool send_message(int connection, const Message *message);

/* Gives false if the other end has gone, or patience has run out. */
bool receive_message(int connection, Message *message);

/* Frees a received message, since a script may cause any number of them, and closes its descriptors. */
void discard_message(Message *message);

/* How long sending and receiving may wait, or 0 for ever. */
void set_patience(int connection, int seconds);
