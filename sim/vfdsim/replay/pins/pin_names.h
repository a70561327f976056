// How well a name suggests a connector pin, in any letter case and with the usual aliases.
#ifndef PIN_NAMES_H
#define PIN_NAMES_H

#include <limits.h>
#include <stdbool.h>
#include <stddef.h>

#define PIN_NAME_UNRELATED UINT_MAX

// For a plain name: an alias, perhaps with a prefix. Lower is better, and 0 is the pin's own name.
// For db4, "db" names the whole bus and "db4" the wire.
unsigned pin_name_rank(const char *pin, const char *signal, bool whole_bus);

// The same for a stem: a name in lower case, without punctuation, prefix or number.
unsigned pin_stem_rank(const char *pin, const char *stem);
bool pin_is_stem(const char *stem, bool of_bus);

// The length of a word such as "lcd" at the start of the text, or 0.
size_t pin_prefix_length(const char *text);

bool pin_word_in(const char *list, const char *word); // a list divided by spaces

#endif
