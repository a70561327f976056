# libvfdmodel. Tests link MODEL_CHECKED_OBJECTS, which are the same sources with sanitisers.

MODEL_SOURCES := $(wildcard sim/models/*.c sim/models/*/*.c) $(GLASS_FONT_SOURCES)
MODEL_CHECKED_OBJECTS := $(MODEL_SOURCES:%.c=build/checked/%.o)
MODEL_OBJECTS := $(MODEL_SOURCES:%.c=build/host/%.o)
HOST_INCLUDES += -Isim/models

# Position-independent, so that the archive also links into a simulator's DPI or VPI plug-in.
$(MODEL_OBJECTS): override CFLAGS += -fPIC -fno-semantic-interposition

all: build/libvfdmodel.a
build/libvfdmodel.a: $(MODEL_OBJECTS)
	$(Q)rm -f $@
	$(Q)$(AR) rcs $@ $^

# $(call seal,PATTERN) joins objects into one member of the archive that shows only those names, so
# that the rest cannot clash with a user's. A program that never calls it needs none of its libraries.
OBJCOPY ?= objcopy
seal = $(CC) -r -nostdlib $^ -o $@ && $(OBJCOPY) --wildcard --keep-global-symbol='$(1)' $@

PNG_OBJECTS := $(patsubst %,build/host/pic/sim/render/%.o,png raster glow shade)
$(PNG_OBJECTS): | build/apt/render
build/libvfdmodel.a: build/host/pic/picture.o
build/host/pic/picture.o: $(PNG_OBJECTS)
	$(Q)$(call seal,vfdm_write_png)
