// The cache library: look a key up, and put it on a miss.

#include <pagelab/sharded_cache.h>

#include <mutex>
#include <span>
#include <thread>

#include "tests/bench/measure.h"

namespace pagelab::bench {
namespace {

constexpr std::size_t kEntries = 65'536;

class LockedBaseline {
 public:
  bool get(std::uint64_t key) {
    const std::lock_guard lock(mutex_);
    return lru_.get(key);
  }

  // Another thread may have put the key since the miss.
  void put(std::uint64_t key, std::uint64_t /*value*/) {
    const std::lock_guard lock(mutex_);
    lru_.reference(key);
  }

 private:
  std::mutex mutex_;
  BaselineLru lru_{kEntries};
};

template <class AnyCache>
void serve(AnyCache& cache, std::span<const std::uint64_t> keys, std::size_t threads) {
  std::vector<std::jthread> workers;
  workers.reserve(threads);
  for (std::size_t thread = 0; thread < threads; ++thread) {
    workers.emplace_back(
        [&cache, share = keys.subspan(thread * keys.size() / threads, keys.size() / threads)] {
          for (const std::uint64_t key : share) {
            if (!cache.get(key)) {
              cache.put(key, key);
            }
          }
        });
  }
}

template <class AnyCache>
double hit_percent(std::span<const std::uint64_t> keys, std::size_t threads) {
  AnyCache cache(kEntries);
  serve(cache, keys, threads);
  return 100 * cache.statistics().hit_rate();
}

using OneLock = Cache<std::uint64_t, std::uint64_t>;
using Sharded = ShardedCache<std::uint64_t, std::uint64_t>;

}  // namespace

void add_cache_benchmarks() {
  add("cache/one_thread", [] {
    const std::vector<std::uint64_t> keys = page_numbers(zipf_trace());
    const Timing timing = side_by_side([&] { hit_percent<OneLock>(keys, 1); },
                                       [&] {
                                         LockedBaseline baseline;
                                         serve(baseline, keys, 1);
                                       });
    return Figures{{"seconds", timing.subject}, {"x_baseline", timing.baseline / timing.subject}};
  });
  add("cache/sharded_two_threads", [] {
    const std::vector<std::uint64_t> keys = page_numbers(zipf_trace());
    const Timing timing = side_by_side([&] { hit_percent<Sharded>(keys, 2); },
                                       [&] { hit_percent<OneLock>(keys, 2); });
    return Figures{{"seconds", timing.subject},
                   {"x_one_lock", timing.baseline / timing.subject},
                   {"hit_percent_sharded", hit_percent<Sharded>(keys, 1)},
                   {"hit_percent_whole", hit_percent<OneLock>(keys, 1)}};
  });
}

}  // namespace pagelab::bench
