# Reads the user's variables, so that `make run` and `make bitstream` take the same spellings.

# $(call quoted,TEXT): one word for the shell.
quoted = '$(subst ','\'',$(1))'

# $(call choose,VARIABLE,default,valid values[,sed script for other spellings]), in any letter case.
spelled = $(shell printf %s $(call quoted,$(1)) | tr A-Z a-z | sed -E '$(2)')
choose = $(or $(firstword $(foreach name,$(3),$(if $(filter $(call spelled,$(name)),$(call \
	spelled,$(or $($(1)),$(2)),s/\s/_/g;$(4))),$(name)))),$(error $(1)=$($(1)) is not valid; choose from: $(3)))

# $(call is_set,VARIABLE): empty unless it says yes.
is_set = $(filter 1 yes true,$(call choose,$(1),0,0 1 no yes false true))

# $(call home_expanded,PATH): not every shell expands the ~ in VARIABLE=~/file.
home_expanded = $(if $(filter ~ ~/%,$(firstword $(1))),$(HOME)$(1:~%=%),$(1))

# FIRMWARE as one word for the shell, or nothing.
own_firmware = $(if $(FIRMWARE),$(if $(APP),$(error APP=$(APP) and FIRMWARE=$(FIRMWARE) both name \
	the firmware; give only one),$(call quoted,$(call home_expanded,$(FIRMWARE)))))

# Those of these variables that are set on the command line.
given = $(foreach name,$(1),$(if $(findstring command line,$(origin $(name))),$(name)))

# A misspelt variable would leave its default in force. Make passes a parent's own on to a child.
warn_of_unknown_variables = $(if $(filter 0,$(MAKELEVEL)),$(foreach name,$(call given,$(.VARIABLES)),$(if \
	$(shell grep -lwF -e $(call quoted,$(name)) $(filter-out %.d,$(MAKEFILE_LIST)) scripts/install-packages),,$(warning \
	$(name) is not a variable of this project, and is ignored; see make help))))
