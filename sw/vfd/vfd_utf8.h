// A streaming UTF-8 decoder. Bytes that are not UTF-8 come out as Windows-1252, so none is lost.
#ifndef VFD_UTF8_H
#define VFD_UTF8_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

// Starts zeroed. The fields are private.
struct vfd_utf8 {
    uint8_t held[3];
    uint8_t count;
};

// Both return how many code points they stored. Finishing gives up on an incomplete sequence.
unsigned vfd_utf8_feed(struct vfd_utf8 *decoder, uint8_t byte, uint32_t code_points[4]);
unsigned vfd_utf8_finish(struct vfd_utf8 *decoder, uint32_t code_points[4]);

#ifdef __cplusplus
}
#endif

#endif
