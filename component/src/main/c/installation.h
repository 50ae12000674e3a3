/* Where this executable is installed, and which of its commands was typed. */
#pragma once

typedef struct {
    const char *home;
    const char *command;
} Installation;

Installation find_installation(const char *typed);
