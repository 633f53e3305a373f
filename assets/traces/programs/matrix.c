// Fills a 128 x 128 matrix of 8-byte numbers, which is 32 pages of 4 KiB, by rows or by columns.

#include "start.h"

enum { kSize = 128 };
static volatile long matrix[kSize][kSize] __attribute__((aligned(4096)));

static int work(void) {
  for (int outer = 0; outer < kSize; ++outer) {
    for (int inner = 0; inner < kSize; ++inner) {
#ifdef BY_COLUMNS
      matrix[inner][outer] = 1;
#else
      matrix[outer][inner] = 1;
#endif
    }
  }
  return 0;
}
