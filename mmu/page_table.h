#pragma once

#include <cstdint>
#include <vector>

#include "replacement/ids.h"

namespace pagelab {

/// Maps pages to frames, in four bytes a page. A valid page's dirty bit is kept with its frame,
/// where policies can see it.
class PageTable {
 public:
  class Entry {
   public:
    [[nodiscard]] bool valid() const { return code_ >= kFirstFrame; }
    [[nodiscard]] FrameId frame() const { return FrameId{code_ - kFirstFrame}; }
    [[nodiscard]] bool ever_referenced() const { return code_ != kUntouched; }

   private:
    friend PageTable;
    std::uint32_t code_ = kUntouched;
  };

  [[nodiscard]] Entry operator[](PageId page) const {
    return index_of(page) < entries_.size() ? entries_[index_of(page)] : Entry{};
  }

  /// The page must have been covered.
  void map(PageId page, FrameId frame) {
    entries_[index_of(page)].code_ = static_cast<std::uint32_t>(frame) + kFirstFrame;
  }
  void invalidate(PageId page) { entries_[index_of(page)].code_ = kOnDisk; }

  void cover(PageId page) {
    if (index_of(page) >= entries_.size()) {
      entries_.resize(index_of(page) + 1);
    }
  }

  /// A large table misses the CPU's cache. A replay knows which pages come next, and asks early.
  void prefetch(PageId page) const {
    if (index_of(page) < entries_.size()) {
      __builtin_prefetch(&entries_[index_of(page)]);
    }
  }

 private:
  static constexpr std::uint32_t kUntouched = 0;
  static constexpr std::uint32_t kOnDisk = 1;
  static constexpr std::uint32_t kFirstFrame = 2;

  std::vector<Entry> entries_;
};

}  // namespace pagelab
