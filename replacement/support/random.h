#pragma once

#include <cstdint>
#include <random>

namespace pagelab {

/// Seeded numbers that are the same on every platform. The standard fixes what std::mt19937_64
/// gives, but not what its distributions make of that.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  /// Uniform in [0, bound).
  std::uint64_t below(std::uint64_t bound) {
    const std::uint64_t biased_below = (0 - bound) % bound;
    std::uint64_t drawn = engine_();
    while (drawn < biased_below) {
      drawn = engine_();
    }
    return drawn % bound;
  }

  bool chance(std::uint64_t percent) { return below(100) < percent; }

 private:
  std::mt19937_64 engine_;
};

}  // namespace pagelab
