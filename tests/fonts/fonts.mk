TEST_SUITES += build/tests/fonts/test_fonts build/tests/fonts/test_on_glass tests/fonts/expect.bats \
	tests/fonts/vfdfont.bats
TEST_INPUTS += build/tests/fonts/vfdfont $(FONT_TABLES) $(FONT_SHEETS)

FONT_READER_SOURCES := $(addprefix fonts/tool/,font.c library.c rom.c source.c unicode.c) \
	sim/vfdsim/common/encoding.c
FONT_TEST_SOURCES := tests/fonts/test_fonts.c $(GLASS_FONT_SOURCES) $(wildcard sw/vfd/vfd_font_*.c) \
	$(FONT_READER_SOURCES)

build/checked/tests/fonts/test_fonts.o build/checked/tests/fonts/test_on_glass.o: | build/apt/fonts
build/tests/fonts/test_fonts: $(FONT_TEST_SOURCES:%.c=build/checked/%.o)
	@mkdir -p $(@D)
	$(Q)$(CC) $(SANITIZE) $^ -lcmocka -lutf8proc -o $@

build/tests/fonts/own.c: tests/fonts/own.font build/vfdfont
	@mkdir -p $(@D)
	$(Q)build/vfdfont script own $< >$@

build/tests/fonts/test_on_glass: build/checked/tests/fonts/test_on_glass.o \
		build/checked/build/tests/fonts/own.o \
		$(FONT_READER_SOURCES:%.c=build/checked/%.o) $(RIG_OBJECTS)
	@mkdir -p $(@D)
	$(Q)$(CXX) $(SANITIZE) $(LDFLAGS) $^ -lcmocka $(RIG_LIBS) -o $@

build/tests/fonts/vfdfont: $(VFDFONT_OBJECTS:%=build/checked/%)
	@mkdir -p $(@D)
	$(Q)$(CC) $(SANITIZE) $^ $(VFDFONT_LIBS) -o $@
