// A finding as a timing diagram: a close-up with the measured and required times, if it has any,
// and the traffic around it.
#ifndef WAVEFORM_H
#define WAVEFORM_H

#include <stdio.h>

#include "clips.h"

// Writes <figure>s, or says why it cannot.
void waveform_write(FILE *file, const struct vfdm_options *model, const struct clip *clip);

#endif
