// A policy of your own: evict the clean page used longest ago, and a dirty page only if all are.

#include <pagelab/plugin.h>

#include <utility>

using namespace pagelab;

class CleanFirst : public CopyablePolicy<CleanFirst> {
 public:
  FrameId evict(const Access& access) override {
    const auto cost = [&](FrameId frame) {
      return std::pair(access.frames[frame].dirty, access.frames[frame].last_used);
    };
    FrameId victim{0};
    for (const FrameId frame : access.frames.in_use()) {
      victim = cost(frame) < cost(victim) ? frame : victim;
    }
    access.explain(access.frames[victim].dirty ? "Page %1 leaves: all are dirty, and it is oldest."
                                               : "Page %1 leaves: it is the oldest clean page.",
                   access.frames[victim].page);
    return victim;
  }
};

PAGELAB_PLUGIN(.name = "clean-first", .title = "Clean first",
               .summary = "Evicts clean pages before dirty ones.",
               .create = make_policy<CleanFirst>)
