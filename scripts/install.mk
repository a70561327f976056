# `make install`, `make uninstall` and `make dist`. No installed file names the prefix, so the tree
# can be staged with DESTDIR or moved afterwards.

PREFIX ?= /usr/local
INSTALL ?= install

ROOT = $(DESTDIR)$(call home_expanded,$(PREFIX))

INSTALLED_PROGRAMS := build/vfdsim build/vfdfont
INSTALLED_APPS := $(APPS:%=build/apps/%.elf)
PC_FILES := $(patsubst %,build/pkgconfig/%.pc,vfdcore vfd vfd-native vfdmodel)

# Part of `all`, so that a later `sudo make install` leaves nothing of root's in build/.
all: $(PC_FILES)
build/pkgconfig/%.pc: scripts/pkgconfig/%.pc.in Makefile sw/sw.mk sim/native/native.mk
	@mkdir -p $(@D)
	$(Q)sed -e 's|@VERSION@|$(VERSION)|' -e 's|@ARCH@|$(FIRMWARE_ARCH)|' \
		-e 's|@NATIVE_CFLAGS@|$(NATIVE_CFLAGS)|' -e 's|@NATIVE_LINK@|$(NATIVE_LDFLAGS)|' \
		-e 's|@LINK@|$(filter-out $(FIRMWARE_ARCH),$(FIRMWARE_LDFLAGS))|' $< >$@

# $(call install_into,FOLDER,FILES[,MODE])
install_into = $(Q)$(INSTALL) -D -m $(or $(3),644) -t "$(ROOT)/$(1)" $(2)

.PHONY: install uninstall dist
install: $(INSTALLED_PROGRAMS) $(INSTALLED_APPS) $(FIRMWARE_LIBS) $(NATIVE_LIBS) build/libvfdmodel.a build/vfdmodel.vpi $(PC_FILES) ## Install under PREFIX= (/usr/local), staged in DESTDIR=
	$(call install_into,bin,$(INSTALLED_PROGRAMS),755)
	$(call install_into,include,sim/models/vfdmodel.h)
	$(call install_into,include/vfdcore,$(LIBVFD_HEADERS) sw/bsp/bsp.h)
	$(call install_into,lib,build/libvfdmodel.a)
	$(call install_into,lib/vfdcore,$(FIRMWARE_LIBS) sw/bsp/soc.ld)
	$(call install_into,lib/vfdcore/native,$(NATIVE_LIBS))
	$(call install_into,lib/vfdcore/vpi,build/vfdmodel.vpi)
	$(call install_into,share/vfdcore/sim,$(VFD_MODEL))
	$(call install_into,lib/pkgconfig,$(PC_FILES))
	$(call install_into,share/vfdcore/apps,$(INSTALLED_APPS))
	$(call install_into,share/vfdcore/fonts,$(wildcard fonts/*.font) sw/vfd/vfd_font_tables.h sw/vfd/vfd_font_lookup.h)
	$(call install_into,share/vfdcore/rtl/vfd,$(VFD_RTL) rtl/vfd/vfd.rdl)
	$(call install_into,share/vfdcore/rtl/soc,$(wildcard rtl/soc/*.v))
	$(call install_into,share/doc/vfdcore,LICENSE README.md)
	$(call install_into,share/doc/vfdcore/docs,$(wildcard docs/*.*))
	$(call install_into,share/doc/vfdcore/docs/waveforms,$(wildcard docs/waveforms/*))
	@echo "Installed vfdcore $(VERSION) under $(ROOT)"

uninstall: ## Remove what `make install` put under the same PREFIX=
	$(Q)rm -rf $(foreach path,$(INSTALLED_PROGRAMS:build/%=bin/%) $(PC_FILES:build/%=lib/%) \
		include/vfdmodel.h lib/libvfdmodel.a include/vfdcore lib/vfdcore share/vfdcore \
		share/doc/vfdcore,"$(ROOT)/$(path)")

dist: ## Make the source archive, build/vfdcore-VERSION.tar.gz
	$(Q)scripts/make-dist vfdcore-$(VERSION) build
