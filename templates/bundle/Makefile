# `make` builds each arm in src/ as build/ARM, and as build/ARM.0 to .3 with its code at four offsets.
# One binary is one draw of code placement, which alone can move a tight loop by more than 5%.

CXXFLAGS ?= -O2 -g1
FLAGS = -std=c++17 -Wall -Wextra -pthread $(CXXFLAGS)
BUILD ?= build
# hazlab points this at its cache, so that the harness is compiled once.
HARNESS ?= $(BUILD)
ARMS ?= treatment control $(patsubst src/%.cpp,%,$(wildcard src/part-*.cpp))

# Every 16-byte position in a cache line, each in another quarter of the page.
LAYOUTS = 0 1 2 3
PAD_STEP = 1040

.DELETE_ON_ERROR:
.SECONDARY:
.PHONY: all flags clean

all: $(HARNESS)/harness.o $(ARMS:%=$(BUILD)/%)

define arm
$(BUILD)/$(1): $(LAYOUTS:%=$(BUILD)/$(1).%)
	ln -f $$< $$@
$(LAYOUTS:%=$(BUILD)/$(1).%): $(BUILD)/$(1).%: $(HARNESS)/harness.o $(HARNESS)/pad-%.o $(BUILD)/$(1).o
	$$(CXX) $$(FLAGS) -Wl,--as-needed $$(LDFLAGS) $$^ $$(LDLIBS) -o $$@
endef
$(foreach name,$(ARMS),$(eval $(call arm,$(name))))

$(ARMS:%=$(BUILD)/%.o): $(BUILD)/%.o: src/%.cpp src/harness.h
	@mkdir -p $(@D)
	$(CXX) $(FLAGS) -c $< -o $@

$(HARNESS)/harness.o: src/harness.cpp src/harness.h
	@mkdir -p $(@D)
	$(CXX) $(FLAGS) -c $< -o $@

$(HARNESS)/pad-%.o: src/harness_pad.S
	@mkdir -p $(@D)
	$(CXX) -DPAD='$* * $(PAD_STEP)' -c $< -o $@

flags:
	$(info $(strip $(FLAGS) $(LDFLAGS) $(LDLIBS)))@:

clean:
	rm -rf $(BUILD)
