/*
 * bin/aleng, and through links the other languages' commands. It hands the run to the warm server if one is there and
 * will take it, and otherwise becomes a new JVM. The command line is the Java side's to understand.
 */
#include "descriptors.h"
#include "installation.h"
#include "jvm.h"
#include "warm/client.h"
#include "warm/control.h"

int main(int count, char **words) {
    if (count < 1) {
        return USAGE;
    }
    fill_standard_descriptors();
    Installation installation = find_installation(words[0]);
    char **arguments = words + 1;
#ifdef __linux__
    if (is_control_command(arguments)) {
        return control_server(installation.home, arguments);
    }
    run_warm_if_possible(installation, arguments);
#endif
    run_cold(installation, arguments);
}
