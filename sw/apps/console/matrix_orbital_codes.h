// Matrix Orbital's commands, each of which follows the prefix.
#ifndef MATRIX_ORBITAL_CODES_H
#define MATRIX_ORBITAL_CODES_H

#include <stdint.h>

// Name, code and number of arguments.
#define MATRIX_ORBITAL_COMMANDS(X)                                                                 \
    X(LARGE_DIGIT, 0x23, 2)                                                                        \
    X(POLL_KEYPAD, 0x26, 0)                                                                        \
    X(SET_ADDRESS, 0x33, 1)                                                                        \
    X(SET_SERIAL_NUMBER, 0x34, 2)                                                                  \
    X(ASK_SERIAL_NUMBER, 0x35, 0)                                                                  \
    X(ASK_VERSION, 0x36, 0)                                                                        \
    X(ASK_MODULE_TYPE, 0x37, 0)                                                                    \
    X(SET_BAUD_RATE, 0x39, 1)                                                                      \
    X(FLOW_CONTROL_ON, 0x3A, 2)                                                                    \
    X(FLOW_CONTROL_OFF, 0x3B, 0)                                                                   \
    X(VERTICAL_BAR, 0x3D, 2)                                                                       \
    X(SAVE_SCREEN, 0x40, 0)                                                                        \
    X(SEND_KEYS, 0x41, 0)                                                                          \
    X(DISPLAY_ON, 0x42, 1)                                                                         \
    X(WRAP_ON, 0x43, 0)                                                                            \
    X(WRAP_OFF, 0x44, 0)                                                                           \
    X(CLEAR_KEYS, 0x45, 0)                                                                         \
    X(DISPLAY_OFF, 0x46, 0)                                                                        \
    X(GO_TO, 0x47, 2)                                                                              \
    X(GO_HOME, 0x48, 0)                                                                            \
    X(UNDERLINE_ON, 0x4A, 0)                                                                       \
    X(UNDERLINE_OFF, 0x4B, 0)                                                                      \
    X(GO_BACK, 0x4C, 0)                                                                            \
    X(GO_FORWARD, 0x4D, 0)                                                                         \
    X(DEFINE_GLYPH, 0x4E, 9)                                                                       \
    X(HOLD_KEYS, 0x4F, 0)                                                                          \
    X(SET_CONTRAST, 0x50, 1)                                                                       \
    X(SCROLL_ON, 0x51, 0)                                                                          \
    X(SCROLL_OFF, 0x52, 0)                                                                         \
    X(BLOCK_ON, 0x53, 0)                                                                           \
    X(BLOCK_OFF, 0x54, 0)                                                                          \
    X(SET_DEBOUNCE, 0x55, 1)                                                                       \
    X(OUTPUT_OFF, 0x56, 0)                                                                         \
    X(OUTPUT_ON, 0x57, 0)                                                                          \
    X(CLEAR, 0x58, 0)                                                                              \
    X(SET_BRIGHTNESS_STEP, 0x59, 1)                                                                \
    X(KEY_REPEAT_OFF, 0x60, 0)                                                                     \
    X(PREPARE_HORIZONTAL_BARS, 0x68, 0)                                                            \
    X(PREPARE_MEDIUM_DIGITS, 0x6D, 0)                                                              \
    X(PREPARE_LARGE_DIGITS, 0x6E, 0)                                                               \
    X(MEDIUM_DIGIT, 0x6F, 3)                                                                       \
    X(PREPARE_NARROW_BARS, 0x73, 0)                                                                \
    X(PREPARE_WIDE_BARS, 0x76, 0)                                                                  \
    X(HORIZONTAL_BAR, 0x7C, 4)                                                                     \
    X(KEY_REPEAT_ON, 0x7E, 1)                                                                      \
    X(SAVE_BRIGHTNESS_STEP, 0x91, 1)                                                               \
    X(REMEMBER, 0x93, 1)                                                                           \
    X(SAVE_BRIGHTNESS, 0x98, 1)                                                                    \
    X(SET_BRIGHTNESS, 0x99, 1)                                                                     \
    X(SET_PROTOCOL, 0xA0, 1)                                                                       \
    X(SET_ANY_BAUD_RATE, 0xA4, 2)                                                                  \
    X(SET_PWM, 0xC0, 2)                                                                            \
    X(ASK_FAN_SPEED, 0xC1, 1)                                                                      \
    X(SAVE_GLYPH, 0xC2, 9)                                                                         \
    X(SAVE_OUTPUT, 0xC3, 2)                                                                        \
    X(LOCK, 0xCA, 3)                                                                               \
    X(SAVE_LOCK, 0xCB, 3)                                                                          \
    X(SET_COLOUR, 0xD0, 3)                                                                         \
    X(SET_SIZE, 0xD1, 2)

#define AS_CONSTANT(name, code, arguments) name = (code),
enum code { MATRIX_ORBITAL_COMMANDS(AS_CONSTANT) };

// The code and its arguments, so 0 for an unknown code. SAVE_SCREEN's depends on the screen.
#define AS_LENGTH(name, code, arguments) [code] = 1 + (arguments),
static const uint8_t command_lengths[UINT8_MAX + 1] = {MATRIX_ORBITAL_COMMANDS(AS_LENGTH)};

#endif
