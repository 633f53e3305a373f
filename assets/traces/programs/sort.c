// Heapsorts 512 records of 256 bytes, which is 32 pages of 4 KiB, by their keys.

#include "start.h"

enum { kCount = 512 };
struct Record {
  unsigned key;
  char rest[252];
};
static volatile struct Record records[kCount] __attribute__((aligned(4096)));

static void swap_keys(int first, int second) {
  const unsigned kept = records[first].key;
  records[first].key = records[second].key;
  records[second].key = kept;
}

static void sift_down(int parent, int count) {
  for (int child = 2 * parent + 1; child < count; parent = child, child = 2 * parent + 1) {
    if (child + 1 < count && records[child + 1].key > records[child].key) {
      ++child;
    }
    if (records[parent].key >= records[child].key) {
      return;
    }
    swap_keys(parent, child);
  }
}

static int work(void) {
  unsigned state = 1;
  for (int at = 0; at < kCount; ++at) {
    records[at].key = next_random(&state);
  }
  for (int at = kCount / 2; at >= 0; --at) {
    sift_down(at, kCount);
  }
  for (int last = kCount - 1; last > 0; --last) {
    swap_keys(0, last);
    sift_down(0, last);
  }
  return records[0].key > records[kCount - 1].key;
}
