// Highway's vqsort on (key, index) pairs, for the benchmarks to call in their own process.
#include <cstddef>

#include <hwy/contrib/sort/vqsort.h>

// Each pair is a 64-bit value and then a 64-bit key, on a 16-byte boundary.
extern "C" void sort_pairs(hwy::K64V64* pairs, std::size_t count) {
  static const hwy::Sorter sorter;
  sorter(pairs, count, hwy::SortAscending());
}
