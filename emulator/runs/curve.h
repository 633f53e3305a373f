#pragma once

#include <vector>

#include "emulator/runs/sweep.h"

namespace pagelab {

struct Curve {
  std::vector<Result> results;  ///< By policy, then by frames. Write-backs are not counted.
  /// For each result: more faults than with one frame fewer, whether or not that was asked for.
  std::vector<bool> anomalous;
};

/// Every count up to the number of pages, beyond which nothing changes; for many pages, about
/// `points` counts spread geometrically.
[[nodiscard]] std::vector<std::size_t> useful_frames(std::size_t pages, std::size_t points = 40);

/// Only counts: the sweep's disk and TLB are not used.
[[nodiscard]] Curve fault_curve(const Trace& trace, const Sweep& sweep,
                                const Progress& progress = ignore_progress);

}  // namespace pagelab
