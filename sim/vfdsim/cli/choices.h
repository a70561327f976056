// Names on the command line. Each function finds one in any letter case, or complains, naming the
// valid choices, and returns false.
#ifndef CHOICES_H
#define CHOICES_H

#include "options.h"
#include "pair.h"

// As pair_choose().
bool choose_pair(const char *const words[PAIR_SETTINGS], struct vfdm_options *model);
bool refuse_lcd_option(const char *option, const struct vfdm_options *model);

bool choose_start(const char *name, enum vfdm_start *start);
bool choose_fault(const char *text, struct fault *fault); // "bit-flip@400ms"

// "stuck-high:db4", "stuck-low:db4", "swapped:db4,db5" or "no-module". The pair must be set.
bool choose_defect(const char *text, struct vfdm_options *model);

// The name is the first `length` bytes. The pair must be set.
bool choose_pin(const char *name, size_t length, const struct vfdm_options *model,
                struct vfdm_pin *pin);

#endif
