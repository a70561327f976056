// The brightness and colour of a phosphor or an LCD, as a screen shows them.
#include <math.h>

#include "glow.h"

static const double SCREEN_GAMMA = 2.2;

// The phosphor has the hue of CIE x = 0.24, y = 0.41, as the datasheets give it.
static const struct colour glass_colour = {4, 8, 10}, phosphor_colour = {64, 255, 208};
// The commonest LCD is a yellow-green STN.
static const struct colour backlight_colour = {164, 196, 56}, crystal_colour = {16, 36, 28};

uint8_t glow_shade(uint8_t brightness)
{
    double seen = pow(brightness / 255.0, 1 / SCREEN_GAMMA);
    return (uint8_t)lround(SHADE_UNLIT + (SHADE_BRIGHTEST - SHADE_UNLIT) * seen);
}

static uint8_t blend(uint8_t ground, uint8_t dot, uint8_t shade)
{
    return (uint8_t)(ground + (dot - ground) * shade / SHADE_BRIGHTEST);
}

struct colour glow_colour(const struct vfdm_module *module, uint8_t shade)
{
    struct colour ground = module->lcd ? backlight_colour : glass_colour;
    struct colour dot = module->lcd ? crystal_colour : phosphor_colour;
    return (struct colour){blend(ground.red, dot.red, shade), blend(ground.green, dot.green, shade),
                           blend(ground.blue, dot.blue, shade)};
}
