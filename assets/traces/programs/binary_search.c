// Looks up 500 random keys in a sorted table of 64 pages of 4 KiB.

#include "start.h"

enum { kCount = 1024, kSearches = 500 };
struct Record {
  unsigned key;
  char rest[252];
};
static volatile struct Record records[kCount] __attribute__((aligned(4096)));

static int find(unsigned key) {
  int low = 0;
  for (int high = kCount - 1; low < high;) {
    const int middle = (low + high) / 2;
    if (records[middle].key < key) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

static int work(void) {
  for (unsigned at = 0; at < kCount; ++at) {
    records[at].key = at;
  }
  unsigned state = 1;
  int wrong = 0;
  for (int search = 0; search < kSearches; ++search) {
    const unsigned key = next_random(&state) % kCount;
    wrong |= find(key) != (int)key;
  }
  return wrong;
}
