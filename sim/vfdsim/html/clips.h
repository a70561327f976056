// The pins around the first finding of each rule, in fixed memory. As in a logic analyser, the
// latest changes go round a ring, and a finding triggers a copy once some more have followed it.
#ifndef CLIPS_H
#define CLIPS_H

#include "vfdmodel.h"

enum { CLIP_CHANGES = 4096, CLIP_CHANGES_AFTER = 1024, CLIPS_MAX = 48 };

struct pin_change {
    uint64_t time_ps;
    struct vfdm_levels levels;
};

static inline bool levels_differ(struct vfdm_levels a, struct vfdm_levels b, uint32_t pins)
{
    uint32_t values = (a.value ^ b.value) & ~a.unknown;
    return (values | (a.driven ^ b.driven) | (a.unknown ^ b.unknown)) & pins;
}

struct clip {
    struct vfdm_finding finding; // without its command
    uint64_t due;                // the count of changes at which it is copied
    bool lacks_start, lacks_end; // the pins changed before it, or after it
    uint64_t end_ps;
    size_t count;
    struct pin_change changes[CLIP_CHANGES];
};

// Starts zeroed.
struct clips {
    uint64_t changes_seen;
    struct pin_change ring[CLIP_CHANGES];
    size_t count, copied;
    struct clip clips[CLIPS_MAX];
};

void clips_add_pins(struct clips *clips, uint64_t time_ps, struct vfdm_levels levels);

// True if the finding is the first of its kind, and there is room for its clip.
bool clips_trigger(struct clips *clips, const struct vfdm_finding *finding);

// Ends the clips that are still waiting.
void clips_finish(struct clips *clips, uint64_t time_ps);

// The clip for findings of the same kind, or NULL.
const struct clip *clips_find(const struct clips *clips, const struct vfdm_finding *finding);

#endif
