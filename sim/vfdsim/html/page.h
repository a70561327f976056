// The --html report: one self-contained page, under PAGE_MAX_BYTES however long the run.
//
//     while time passes    history (screens and commands), clips (the pins around findings)
//     at the end           page, with a file for each large section; waveform and lanes draw a clip
#ifndef PAGE_H
#define PAGE_H

#include "clips.h"
#include "history.h"
#include "result.h"

enum { PAGE_MAX_BYTES = 2000000 };

// Starts zeroed.
struct page {
    struct history history;
    struct clips clips;
};

// For a finding about the pins. Others need only be in the result.
void page_add_finding(struct page *page, const struct vfdm_finding *finding);

// `model` holds the options that the model was created with. Thins the history to fit.
void page_write(struct page *page, const struct result *result, const struct vfdm_options *model,
                FILE *file);

#endif
