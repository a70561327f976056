// Internal: Futaba's LSB-first command frames, which the M162SD17BA and 8-MD-06INKM drivers share.
// Every frame carries its own address, so the position is ours alone.
#ifndef VFD_FRAMES_H
#define VFD_FRAMES_H

#include "vfd_driver.h"

#define VFD_FRAMES_BRIGHTEST 240

void vfd_frames_send_pair(struct vfd *vfd, uint32_t command, uint32_t value);
void vfd_frames_send_digits(struct vfd *vfd);

// `command` is the DCRAM write that begins at the cell.
void vfd_frames_write(struct vfd *vfd, uint32_t command, unsigned cell, const uint8_t *codes,
                      size_t count);

// The last steps of a start-up, counted from 0: blank cells, then the light. False after the last.
bool vfd_frames_start_blank(struct vfd *vfd, unsigned step);

// Operations for a driver's table.
void vfd_frames_send_brightness(struct vfd *vfd);
void vfd_frames_send_display(struct vfd *vfd);
void vfd_frames_clear(struct vfd *vfd);
void vfd_frames_home(struct vfd *vfd);
void vfd_frames_move(struct vfd *vfd, enum vfd_direction direction);
void vfd_frames_load_glyph(struct vfd *vfd, unsigned slot, const uint8_t rows[8],
                           unsigned first_row, unsigned count);

#endif
