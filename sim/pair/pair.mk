# The choice of a module and its interface, shared by vfdsim and vfdimage.

HOST_INCLUDES += -Isim/pair
PAIR_SOURCES := sim/pair/pair.c
