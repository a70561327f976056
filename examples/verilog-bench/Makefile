# A Verilog bench around vfd_model. Install vfdcore, copy this folder anywhere and run `make test`,
# or `make test SIM=verilator`. Then add E_HIGH_CYCLES=2, which makes the strobe too short.

SIM ?= icarus
E_HIGH_CYCLES ?= 3
IVERILOG ?= iverilog
VVP ?= vvp
VERILATOR ?= verilator

model = $(or $(shell pkg-config $(1) vfdmodel), \
	$(error install vfdcore, and add its lib/pkgconfig to PKG_CONFIG_PATH))
SOURCES = tb.v lcd_hello.v $(call model,--variable=verilog)

.PHONY: test icarus verilator clean
test: $(SIM)

icarus:
	$(IVERILOG) -o tb -Ptb.E_HIGH_CYCLES=$(E_HIGH_CYCLES) $(SOURCES)
	$(VVP) -M $(call model,--variable=vpidir) -m vfdmodel tb

verilator:
	$(VERILATOR) --binary -Wall -GE_HIGH_CYCLES=$(E_HIGH_CYCLES) $(SOURCES) -LDFLAGS '$(call model,--libs)'
	obj_dir/Vtb

clean:
	rm -rf tb obj_dir
