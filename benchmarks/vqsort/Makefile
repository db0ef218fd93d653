# Optional, and no part of the build. It needs Highway (on Debian: libhwy-dev).
# Once the library exists, the benchmarks' --ratios has rows against it.
../../artifacts/libvqsort_pairs.so: pairs.cpp
	mkdir -p $(@D)
	$(CXX) -O2 -shared -fPIC -o $@ $< -lhwy_contrib -lhwy
