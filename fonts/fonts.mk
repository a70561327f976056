# build/vfdfont turns fonts/ into tables. The models' are built here. The firmware's are committed,
# so that libvfd is plain C in anyone's build.

APT_fonts := libutf8proc-dev
HOST_INCLUDES += -Ifonts -Isw/vfd
LINT_INPUTS += build/apt/fonts

# Where glyphs have equal dots, they read back as the one that comes first here.
FONT_SCRIPTS := blocks ascii latin1 cyrillic latin_extended greek katakana symbols
FONT_FILES := fonts/common.font $(FONT_SCRIPTS:%=fonts/%.font)
ROM_MAPS := $(wildcard fonts/rom/*.map)
FONT_TABLES := $(patsubst %,build/fonts/vfd_font_%.c,$(FONT_SCRIPTS) common roms widths)
GLASS_FONT_SOURCES := fonts/glass_font.c build/fonts/glass_tables.c
VFDFONT_OBJECTS := $(patsubst %.c,%.o,$(wildcard fonts/tool/*.c) sim/render/raster.c sim/render/shade.c \
	sim/vfdsim/common/encoding.c)
VFDFONT_LIBS := -lutf8proc -lpng -lm

all: build/vfdfont

$(VFDFONT_OBJECTS:%=build/host/%) $(VFDFONT_OBJECTS:%=build/checked/%): | build/apt/fonts
build/vfdfont: $(addprefix build/host/,$(VFDFONT_OBJECTS))
	$(Q)$(CC) $(LDFLAGS) $^ $(VFDFONT_LIBS) -o $@

build/fonts/glass_tables.c: build/vfdfont $(FONT_FILES) $(ROM_MAPS)
	@mkdir -p $(@D)
	$(Q)build/vfdfont glass fonts/rom $(FONT_FILES) >$@

build/fonts/vfd_font_roms.c: build/vfdfont $(FONT_FILES) $(ROM_MAPS)
	@mkdir -p $(@D)
	$(Q)build/vfdfont roms fonts/rom $(FONT_FILES) >$@

build/fonts/vfd_font_common.c: build/vfdfont $(FONT_FILES)
	@mkdir -p $(@D)
	$(Q)build/vfdfont common $(FONT_FILES) >$@

build/fonts/vfd_font_widths.c: build/vfdfont
	@mkdir -p $(@D)
	$(Q)build/vfdfont widths >$@

# Bars need blocks alone, and should not pay for the common table.
build/fonts/vfd_font_%.c: fonts/%.font build/vfdfont $(FONT_FILES)
	@mkdir -p $(@D)
	$(Q)build/vfdfont $(if $(filter blocks,$*),script,built-in) $* $< $(FONT_FILES) >$@

build/fonts/rom-%.png: build/vfdfont $(FONT_FILES) $(ROM_MAPS)
	@mkdir -p $(@D)
	$(Q)build/vfdfont rom-sheet $* fonts/rom $(FONT_FILES) >$@

build/fonts/script-%.png: fonts/%.font build/vfdfont $(FONT_FILES)
	@mkdir -p $(@D)
	$(Q)build/vfdfont sheet $< $(FONT_FILES) >$@

FONT_SHEETS := $(ROM_MAPS:fonts/rom/%.map=build/fonts/rom-%.png) \
	$(FONT_SCRIPTS:%=build/fonts/script-%.png)

.PHONY: fonts font-sheets
font-sheets: $(FONT_SHEETS) ## Draw each ROM and each script, as build/fonts/*.png

fonts: $(FONT_TABLES) ## Rewrite libvfd's font tables after a change in fonts/
	$(Q)cp $^ sw/vfd/

include sim/render/render.mk
