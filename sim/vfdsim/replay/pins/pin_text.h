// Complaints about pins. Each lists the file's signals and returns false; a quiet search's say
// nothing.
#ifndef PIN_TEXT_H
#define PIN_TEXT_H

#include "pin_search.h"

bool refuse_rivals(const struct search *search, const struct pin_map *map,
                   const struct vfdm_pin *pin, struct wire a, struct wire b, bool two_displays);
bool refuse_missing(const struct search *search, const struct pin_map *map);
bool refuse_unknown_signal(const struct search *search, const char *pin, const char *signal,
                           bool whole_bus);

#endif
