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
