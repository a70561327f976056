#include "clips.h"

#include "findings.h"
#include "units.h"

static void copy_next(struct clips *clips, uint64_t end_ps, bool lacks_end)
{
    struct clip *clip = &clips->clips[clips->copied++];
    clip->count = earlier(clips->changes_seen, CLIP_CHANGES);
    clip->lacks_start = clip->count < clips->changes_seen;
    clip->lacks_end = lacks_end;
    clip->end_ps = end_ps;
    for (size_t i = 0; i < clip->count; i++)
        clip->changes[i] = clips->ring[(clips->changes_seen - clip->count + i) % CLIP_CHANGES];
}

void clips_add_pins(struct clips *clips, uint64_t time_ps, struct vfdm_levels levels)
{
    struct pin_change *last = &clips->ring[(clips->changes_seen - 1) % CLIP_CHANGES];
    if (clips->changes_seen > 0 && last->time_ps == time_ps) {
        last->levels = levels;
        return;
    }
    while (clips->copied < clips->count && clips->clips[clips->copied].due == clips->changes_seen)
        copy_next(clips, time_ps, true);
    clips->ring[clips->changes_seen++ % CLIP_CHANGES] = (struct pin_change){time_ps, levels};
}

bool clips_trigger(struct clips *clips, const struct vfdm_finding *finding)
{
    if (clips->count == CLIPS_MAX || clips_find(clips, finding))
        return false;
    struct clip *clip = &clips->clips[clips->count++];
    clip->finding = *finding;
    clip->finding.command = "";
    clip->due = clips->changes_seen + CLIP_CHANGES_AFTER;
    return true;
}

void clips_finish(struct clips *clips, uint64_t time_ps)
{
    while (clips->copied < clips->count)
        copy_next(clips, time_ps, false);
}

const struct clip *clips_find(const struct clips *clips, const struct vfdm_finding *finding)
{
    for (const struct clip *clip = clips->clips; clip < clips->clips + clips->count; clip++)
        if (findings_alike(&clip->finding, finding))
            return clip;
    return NULL;
}
