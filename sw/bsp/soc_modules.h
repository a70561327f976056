// Internal: the modules, by the number that the SoC's straps give them.
#ifndef SOC_MODULES_H
#define SOC_MODULES_H

#include "vfd.h"

// NULL for a number that is newer than this firmware.
static inline const struct vfd_module *soc_module(unsigned number)
{
    static const struct vfd_module *const modules[] = {
        &vfd_m402sd10fj,   &vfd_m162sd53aa,   &vfd_m0420sd,      &vfd_m162sd17ba,
        &vfd_m20sd03gs,    &vfd_hd44780_8x2,  &vfd_hd44780_16x1, &vfd_hd44780_16x2,
        &vfd_hd44780_16x4, &vfd_hd44780_20x2, &vfd_hd44780_20x4, &vfd_hd44780_24x2,
        &vfd_hd44780_40x2, &vfd_8md06inkm,    &vfd_20t202da2ja,  &vfd_16t202da1j,
        &vfd_m202md15aj,   &vfd_cu20025ecpb,  &vfd_cu16029uw,    &vfd_cu20045scpb,
    };
    return number < sizeof modules / sizeof(const struct vfd_module *) ? modules[number] : NULL;
}

#endif
