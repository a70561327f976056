#include "vfd_utf8.h"

#include <stdbool.h>

// The five codes that Windows leaves unused stay the control characters that they are in Latin-1.
static uint32_t from_windows_1252(uint8_t byte)
{
    static const uint16_t from_80h[32] = {
        0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178,
    };
    return byte >= 0x80 && byte <= 0x9F ? from_80h[byte - 0x80] : byte;
}

// The second byte's range rules out overlong forms, surrogates and anything above U+10FFFF.
static bool continues(const struct vfd_utf8 *decoder, uint8_t byte)
{
    unsigned lead = decoder->count == 1 ? decoder->held[0] : 0;
    unsigned lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    unsigned highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    return byte >= lowest && byte <= highest;
}

unsigned vfd_utf8_finish(struct vfd_utf8 *decoder, uint32_t code_points[4])
{
    unsigned count = decoder->count;
    for (unsigned i = 0; i < count; i++)
        code_points[i] = from_windows_1252(decoder->held[i]);
    decoder->count = 0;
    return count;
}

unsigned vfd_utf8_feed(struct vfd_utf8 *decoder, uint8_t byte, uint32_t code_points[4])
{
    unsigned held = decoder->count, count = 0;

    if (held > 0 && continues(decoder, byte)) {
        unsigned lead = decoder->held[0];
        if (held < (lead >= 0xF0 ? 3U : lead >= 0xE0 ? 2U : 1U)) {
            decoder->held[decoder->count++] = byte;
            return 0;
        }
        uint32_t value = lead & (0x3FU >> held);
        for (unsigned i = 1; i < held; i++)
            value = value << 6 | (decoder->held[i] & 0x3FU);
        code_points[0] = value << 6 | (byte & 0x3FU);
        decoder->count = 0;
        return 1;
    }

    if (held > 0)
        count = vfd_utf8_finish(decoder, code_points);
    if (byte >= 0xC2 && byte <= 0xF4)
        decoder->held[decoder->count++] = byte;
    else
        code_points[count++] = from_windows_1252(byte);
    return count;
}
