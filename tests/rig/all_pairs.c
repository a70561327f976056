// Every pair that has a model.
#include <stdlib.h>

#include "suite.h"

const bool suite_is_thorough = true;

size_t suite_pairs(struct rig_pair pairs[SUITE_MOST_PAIRS])
{
    size_t count = 0;
    const struct vfdm_module *module;
    for (size_t index = 0; (module = vfdm_module_at(index)); index++)
        for (unsigned i = 0; i < module->iface_count; i++) {
            if (count == SUITE_MOST_PAIRS)
                abort();
            pairs[count++] = (struct rig_pair){module->name, vfdm_iface_name(module->ifaces[i])};
        }
    return count;
}
