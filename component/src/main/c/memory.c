#include "memory.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/resource.h>

#define MEGABYTE (1024.0 * 1024.0)

/* In megabytes. */
enum {
    SMALLEST_HEAP = 16,
    LARGEST_HEAP = 1024 * 1024,
    /* The JVM takes at most half for its heap, and about 2,000 for all else if nothing restrains it. */
    AMPLE_SPACE = 8192,
    /* The runtime's files, classes, machine code, threads and the compilers' scratch memory, when restrained. */
    JVM_SPACE = 480,
    SMALLEST_STACK = 16,
    USUAL_STACK = 256,
};

static long address_space(void) {
    struct rlimit limit;
    if (getrlimit(RLIMIT_AS, &limit) != 0 || (double) limit.rlim_cur >= AMPLE_SPACE * MEGABYTE) {
        return AMPLE_SPACE;
    }
    return (long) ((double) limit.rlim_cur / MEGABYTE);
}

bool address_space_is_tight(void) {
    return address_space() < AMPLE_SPACE;
}

static long stack_that_fits(void) {
    long half = (address_space() - JVM_SPACE) / 2;
    return half < USUAL_STACK ? half : USUAL_STACK;
}

static long heap_that_fits(void) {
    return address_space() - JVM_SPACE - stack_that_fits();
}

/* The usual young generation would leave a small heap no room for what a script keeps. */
static void add_small_start(Words *options) {
    add(options, "-Xms8m");
    add(options, "-XX:NewSize=2m");
}

void add_address_space_options(Words *options) {
    if (stack_that_fits() < SMALLEST_STACK) {
        fail(FAILURE, "the address space is limited to %ld MB (ulimit -v), and Java needs %d MB.", address_space(),
             JVM_SPACE + SMALLEST_STACK + SMALLEST_HEAP);
    }
    add(options, "-XX:CompressedClassSpaceSize=64m");
    add(options, "-XX:ReservedCodeCacheSize=64m");
    add(options, format("-Daleng.stackMegabytes=%ld", stack_that_fits()));
    add_small_start(options);
    add(options, format("-Xmx%ldm", heap_that_fits()));

    /* The C library would reserve 64 MB for each thread that allocates. */
    if (getenv("MALLOC_ARENA_MAX") == NULL) {
        setenv("MALLOC_ARENA_MAX", "1", true);
        add(options, "-Daleng.addedVariable=MALLOC_ARENA_MAX");
    }
}

/* The value of the last --max-memory before the script's name, or NULL. */
static const char *asked_size(char *const *arguments) {
    const char *size = NULL;
    for (; *arguments != NULL && **arguments == '-' && !equals(*arguments, "-") && !equals(*arguments, "--"); arguments++) {
        const char *option = *arguments;
        if (starts_with(option, "--max-memory=")) {
            size = option + strlen("--max-memory=");
        } else if (arguments[1] != NULL && equals(option, "--max-memory")) {
            size = *++arguments;
        } else if (arguments[1] != NULL && (equals(option, "-e") || equals(option, "--timeout") || equals(option, "--language"))) {
            arguments++;
        }
    }
    return size;
}

/* 0 for a size in neither megabytes nor gigabytes. */
static double megabytes_in(const char *size) {
    const char *unit = size + strspn(size, "0123456789.");
    return strncasecmp(unit, "m", 1) == 0 ? atof(size) : strncasecmp(unit, "g", 1) == 0 ? atof(size) * 1024 : 0;
}

void add_heap_limit(Words *options, char *const *arguments) {
    const char *size = asked_size(arguments);
    double heap = size == NULL ? 0 : megabytes_in(size);
    if (heap < SMALLEST_HEAP || heap > LARGEST_HEAP) {
        return;
    }
    if (address_space_is_tight() && heap > (double) heap_that_fits()) {
        fail(FAILURE, "--max-memory %s does not fit: the limit on the address space (ulimit -v) leaves %ld MB.", size,
             heap_that_fits());
    }
    add_small_start(options);
    add(options, format("-Xmx%.0fk", heap * 1024));
    add(options, format("-Daleng.heapLimit=%s", size));
}
