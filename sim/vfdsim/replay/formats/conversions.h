// The formats that other people's code reads for us.
#ifndef CONVERSIONS_H
#define CONVERSIONS_H

#include "converter.h"

struct net_list {
    size_t count;
    const uint32_t *nets; // as the VCD reader numbers them
};

// An FST file is read twice, so that only the chosen signals need be unpacked. The context of
// `fst_changes` is a struct net_list. In a build without the library, `fst_header` goes on to give
// every change, and `fst_changes` has no function.
extern const struct conversion fst_header, fst_changes;
extern const struct conversion sigrok_session;

#endif
