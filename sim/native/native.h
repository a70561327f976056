// Between the two halves of a native program. The executable holds the firmware, libvfd and the
// BSP. libvfdsim.so holds the simulator, so that the two share no name and no variable.
#ifndef NATIVE_H
#define NATIVE_H

#include <stdbool.h>
#include <stdint.h>

struct vfdsim_firmware {
    void (*boot)(void);       // runs the constructors and main(), and does not return
    void (*stop_tools)(void); // lets coverage and sanitisers finish, however the firmware ends
    char *code, *code_end;
    char *variables, *variables_end; // a host-reset puts them back as they were
};

// Takes the options of `vfdsim run`, and runs the firmware on the caller's stack.
_Noreturn void vfdsim_main(char **argv, const struct vfdsim_firmware *firmware);

struct vfdsim_access {
    uintptr_t address;
    uint32_t cycles; // what the CPU would spend since the last access, this one included
    uint32_t value;
    bool write;
};

// Simulates the access, and returns what was read. It does not return if the run ends or the SoC
// is reset.
uint32_t vfdsim_access(struct vfdsim_access access);

// The level of the peripheral's interrupt.
bool vfdsim_interrupt(void);

#endif
