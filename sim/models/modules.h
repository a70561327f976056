// The module table. Private, as is every header here but vfdmodel.h.
#ifndef VFDM_MODULES_H
#define VFDM_MODULES_H

#include "core/spec.h"

extern const struct spec vfdmi_specs[];
extern const size_t vfdmi_spec_count;

// NULL unless `module` is one of the table's.
const struct spec *vfdmi_spec(const struct vfdm_module *module);

#endif
