#pragma once

#include <algorithm>
#include <functional>
#include <vector>

#include "ids.h"

namespace pagelab {

/// What a frame holds.
struct Frame {
  PageId page = kNoPage;
  bool dirty = false;
  Step loaded = 0;
  Step last_used = 0;

  bool operator==(const Frame&) const = default;
};

/// Which page is in which frame. The MMU or the cache changes it; policies only read it.
class FrameTable {
 public:
  explicit FrameTable(std::size_t size) : size_(size) {}

  /// The number of frames, free or not.
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::size_t occupied() const { return occupied_; }
  [[nodiscard]] bool full() const { return occupied_ == size_; }

  /// A free frame holds kNoPage.
  [[nodiscard]] const Frame& operator[](FrameId frame) const { return frames_[frame]; }

  void prefetch(FrameId frame) const { frames_.prefetch(frame); }

  /// The occupied frames, lowest first.
  [[nodiscard]] std::vector<FrameId> in_use() const {
    std::vector<FrameId> frames;
    frames.reserve(occupied_);
    for (std::size_t index = 0; frames.size() < occupied_; ++index) {
      if (frames_[frame_at(index)].page != kNoPage) {
        frames.push_back(frame_at(index));
      }
    }
    return frames;
  }

  /// Takes the lowest free frame, which the caller then loads. The table must not be full.
  FrameId allocate() {
    ++occupied_;
    if (holes_.empty()) {
      return frame_at(occupied_ - 1);
    }
    std::pop_heap(holes_.begin(), holes_.end(), std::greater<>());
    const FrameId frame = holes_.back();
    holes_.pop_back();
    return frame;
  }

  void load(FrameId frame, PageId page, bool write, Step step) {
    frames_[frame] = {.page = page, .dirty = write, .loaded = step, .last_used = step};
  }

  void use(FrameId frame, bool write, Step step) {
    Frame& used = frames_[frame];
    used.dirty |= write;
    used.last_used = step;
  }

  void release(FrameId frame) {
    holes_.push_back(frame);
    std::push_heap(holes_.begin(), holes_.end(), std::greater<>());
    frames_[frame] = {};
    --occupied_;
  }

 private:
  std::size_t size_;
  std::size_t occupied_ = 0;
  FrameMap<Frame> frames_;
  std::vector<FrameId> holes_;  // A min-heap of the frames that were released.
};

}  // namespace pagelab
