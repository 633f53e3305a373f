#pragma once

// The calls that a reference makes on a policy, shared by the MMU and the cache.

#include "replacement/policy.h"

namespace pagelab::detail {

struct Placement {
  FrameId frame = kNoFrame;  ///< kNoFrame on a bypass.
  PageId victim = kNoPage;
  bool victim_dirty = false;
};

inline void enter(const Access& access, Explanation::Call call) {
  if (access.explaining()) {
    access.why->call = call;
  }
}

inline void serve_hit(Policy& policy, FrameTable& frames, const Access& access, FrameId frame) {
  frames.use(frame, access.write, access.step);
  enter(access, Explanation::Call::hit);
  policy.on_hit(access, frame);
}

[[gnu::always_inline]] inline Placement serve_fault(Policy& policy, FrameTable& frames,
                                                    const Access& access) {
  Placement placement;
  enter(access, Explanation::Call::fault);
  if (policy.on_fault(access) == Admission::bypass) {
    return placement;
  }
  if (frames.full()) {
    enter(access, Explanation::Call::evict);
    placement.frame = policy.evict(access);
    placement.victim = frames[placement.frame].page;
    placement.victim_dirty = frames[placement.frame].dirty;
  } else {
    placement.frame = frames.allocate();
  }
  frames.load(placement.frame, access.page, access.write, access.step);
  enter(access, Explanation::Call::load);
  policy.on_load(access, placement.frame);
  return placement;
}

}  // namespace pagelab::detail
