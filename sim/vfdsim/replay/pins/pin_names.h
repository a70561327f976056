// How well a signal's name suggests a connector pin, in any letter case and with the usual aliases.
#ifndef PIN_NAMES_H
#define PIN_NAMES_H

#include <stdbool.h>

#define PIN_NAME_UNRELATED 99

// Lower is better: 0 is the pin's own name. For db4, "db" names the whole bus and "db4" the wire.
unsigned pin_name_rank(const char *pin, const char *signal, bool whole_bus);

#endif
