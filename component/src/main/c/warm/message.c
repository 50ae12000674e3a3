#include "message.h"

#include <arpa/inet.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/time.h>
#include <unistd.h>

enum { LONGEST_MESSAGE = 4 << 20 };

typedef union {
    struct cmsghdr header;
    char bytes[CMSG_SPACE(MOST_DESCRIPTORS * sizeof(int))];
} Attachment;

Message new_message(const char *kind) {
    Message message = {0};
    add(&message.words, kind);
    return message;
}

bool is_message(const Message *message, const char *kind, size_t more) {
    return message->words.count > more && equals(message->words.items[0], kind);
}

/* The descriptors go with the first bytes. */
static bool send_bytes(int connection, char *bytes, size_t length, const Message *message) {
    Attachment attachment = {0};
    size_t attached = message->descriptor_count * sizeof(int);
    attachment.header = (struct cmsghdr) {.cmsg_len = CMSG_LEN(attached), .cmsg_level = SOL_SOCKET, .cmsg_type = SCM_RIGHTS};
    memcpy(attachment.bytes + CMSG_LEN(0), message->descriptors, attached);

    struct iovec rest = {bytes, length};
    struct msghdr parcel = {
        .msg_iov = &rest, .msg_iovlen = 1, .msg_control = &attachment, .msg_controllen = attached ? CMSG_SPACE(attached) : 0};
    while (rest.iov_len > 0) {
        ssize_t sent = sendmsg(connection, &parcel, MSG_NOSIGNAL);
        if (sent > 0) {
            rest = (struct iovec) {(char *) rest.iov_base + sent, rest.iov_len - (size_t) sent};
            parcel.msg_controllen = 0;
        } else if (errno != EINTR) {
            return false;
        }
    }
    return true;
}

bool send_message(int connection, const Message *message) {
    size_t length = 0;
    for (size_t i = 0; i < message->words.count; i++) {
        length += strlen(message->words.items[i]) + 1;
    }
    uint32_t header = htonl((uint32_t) length);
    char *bytes = resize(NULL, sizeof header + length);
    char *end = mempcpy(bytes, &header, sizeof header);
    for (size_t i = 0; i < message->words.count; i++) {
        end = stpcpy(end, message->words.items[i]) + 1;
    }
    bool sent = length <= LONGEST_MESSAGE && send_bytes(connection, bytes, sizeof header + length, message);
    free(bytes);
    return sent;
}

static bool receive_bytes(int connection, void *bytes, size_t length, Message *message) {
    for (struct iovec rest = {bytes, length}; rest.iov_len > 0;) {
        Attachment attachment = {0};
        struct msghdr parcel = {.msg_iov = &rest, .msg_iovlen = 1, .msg_control = &attachment, .msg_controllen = sizeof attachment};
        ssize_t got = recvmsg(connection, &parcel, MSG_CMSG_CLOEXEC);
        if (got > 0) {
            rest = (struct iovec) {(char *) rest.iov_base + got, rest.iov_len - (size_t) got};
        } else if (got == 0 || errno != EINTR) {
            return false;
        }
        if (attachment.header.cmsg_type == SCM_RIGHTS) {
            message->descriptor_count = (attachment.header.cmsg_len - CMSG_LEN(0)) / sizeof(int);
            memcpy(message->descriptors, attachment.bytes + CMSG_LEN(0), message->descriptor_count * sizeof(int));
        }
    }
    return true;
}

bool receive_message(int connection, Message *message) {
    *message = (Message) {0};
    uint32_t header = 0;
    if (!receive_bytes(connection, &header, sizeof header, message)) {
        return false;
    }
    size_t length = ntohl(header);
    if (length == 0 || length > LONGEST_MESSAGE) {
        return false;
    }
    char *text = resize(NULL, length);
    if (!receive_bytes(connection, text, length, message) || text[length - 1] != '\0') {
        free(text);
        return false;
    }
    add(&message->words, text);
    for (size_t at = strlen(text) + 1; at < length; at += strlen(text + at) + 1) {
        add(&message->words, text + at);
    }
    return true;
}

void discard_message(Message *message) {
    for (size_t i = 0; i < message->descriptor_count; i++) {
        close(message->descriptors[i]);
    }
    free(message->words.items[0]);
    free(message->words.items);
}

void set_patience(int connection, int seconds) {
    struct timeval patience = {.tv_sec = seconds};
    setsockopt(connection, SOL_SOCKET, SO_RCVTIMEO, &patience, sizeof patience);
    setsockopt(connection, SOL_SOCKET, SO_SNDTIMEO, &patience, sizeof patience);
}
