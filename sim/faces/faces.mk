# The models inside other simulators: vfd_model for Icarus and Verilator, and cocotb's library.
# Options, the search for pins and the reports are vfdsim's own sources.

HOST_INCLUDES += -Isim/faces
VFD_MODEL := sim/faces/verilog/vfd_model.v

FACE_SOURCES := $(wildcard sim/faces/*.c sim/vfdsim/replay/pins/*.c) $(PAIR_SOURCES) \
	$(patsubst %,sim/vfdsim/%.c,cli/options cli/choices replay/connector replay/doubts \
		reports/findings reports/result $(addprefix common/,encoding message screen text units))
FACE_OBJECTS := $(FACE_SOURCES:%.c=build/host/pic/%.o)
FACE_LIBS := -lutf8proc -lpng -lm
$(FACE_OBJECTS): | build/apt/fonts

# Verilator's half is part of libvfdmodel, so that pkg-config's flags are all that it needs.
build/libvfdmodel.a: build/host/pic/face.o
build/host/pic/face.o: $(FACE_OBJECTS) build/host/pic/sim/faces/verilog/dpi.o
	$(Q)$(call seal,vfdmi_face_*)

# vpi_user.h is the standard's, so Verilator's copy spares a build the need for Icarus.
VPI_USERS := build/host/pic/sim/faces/verilog/vpi.o build/tidy/sim/faces/verilog/vpi.c.ok
$(VPI_USERS): HOST_INCLUDES += $(VERILATOR_INCLUDES)
$(VPI_USERS): | build/apt/verilator

all: build/vfdmodel.vpi
build/vfdmodel.vpi: build/host/pic/sim/faces/verilog/vpi.o $(FACE_OBJECTS) build/libvfdmodel.a
	$(Q)$(CC) $(LDFLAGS) -shared -Wl,-Bsymbolic $^ $(FACE_LIBS) -o $@

# pip builds this, through sim/faces/cocotb/hatch_build.py.
build/libvfdface.so: $(FACE_OBJECTS) $(MODEL_OBJECTS) $(PNG_OBJECTS)
	$(Q)$(CC) $(LDFLAGS) -shared -Wl,-Bsymbolic,--no-undefined $^ $(FACE_LIBS) -o $@
