CXXFLAGS = -std=c++17 -O2 -Wall

custom google catch2 nanobench: %: %.o lookup.o
	$(CXX) $^ -o $@ $(LDLIBS)

google: LDLIBS = -lbenchmark -pthread
# Catch2's header is slow to optimise, and the code under test is in lookup.o.
catch2.o: CXXFLAGS = -std=c++17
