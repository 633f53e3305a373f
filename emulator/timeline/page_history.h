#pragma once

#include <span>
#include <vector>

#include "emulator/trace/trace.h"

namespace pagelab {

/// Rebuilds a page's bytes as of any step. They depend on the trace alone, not on the policy.
class PageHistory {
 public:
  explicit PageHistory(const Trace& trace);

  [[nodiscard]] const Trace& trace() const { return *trace_; }

  /// A new page, then every write to it in steps 1 to `step`.
  void rebuild(PageId page, Step step, std::span<unsigned char> bytes) const;

 private:
  const Trace* trace_;
  std::vector<std::uint32_t> write_steps_;  // Grouped by page, ascending.
  std::vector<std::uint32_t> group_starts_;
};

}  // namespace pagelab
