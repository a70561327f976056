// The user's choice of a module and how it is fitted. vfdsim and vfdimage both read it here, so
// that a simulation and a bitstream take the same spellings and tell the firmware the same.
#ifndef PAIR_H
#define PAIR_H

#include "vfdmodel.h"

#define MIN_CONSOLE_BAUD 300
#define MAX_CONSOLE_BAUD 115200

#define MAX_NAMES 32 // as many modules as the straps can number

struct names {
    size_t count;
    const char *at[MAX_NAMES];
};

// The index of the first `length` bytes of `name`, in any letter case, or -1.
int names_find(const struct names *names, const char *name, size_t length);

enum pair_setting { PAIR_MODULE, PAIR_IFACE, PAIR_ROM, PAIR_MODULE_BAUD, PAIR_SETTINGS };

struct pair_refusal {
    enum pair_setting setting;
    struct names valid; // none if the module has no such setting
};

// Sets the model's module, iface, rom and baud. A NULL word takes the default, but the module has
// none. On a wrong word, fills `refusal` and returns false.
bool pair_choose(const char *const words[PAIR_SETTINGS], struct vfdm_options *model,
                 struct pair_refusal *refusal);

// The SoC's module_i. Its iface_i is the model's `iface`.
uint8_t pair_module_strap(const struct vfdm_options *model);

#endif
