#pragma once

// A cache's keys and values. Not public API.

#include <absl/container/flat_hash_map.h>

#include <optional>
#include <type_traits>
#include <utility>

#include "cache_core.h"

namespace pagelab::detail {

template <class Key, class Hash>
struct ScrambledHash {
  std::size_t operator()(const Key& key) const { return scramble(Hash{}(key)); }
};

template <class Value, class Pair>
Value value_in(Pair& pair) {
  if constexpr (std::is_copy_constructible_v<Value>) {
    return pair.second;
  } else {
    return std::move(pair.second);
  }
}

/// Gives each key a PageId and keeps each value by its frame. Not thread-safe.
/// A key stays in `places_` for as long as the policy knows its page, as a ghost too.
template <class Key, class Value, class Hash, class Equal>
class CacheStore {
 public:
  explicit CacheStore(const CacheOptions& options) : core_(options), capacity_(options.capacity) {}

  [[nodiscard]] std::size_t capacity() const { return capacity_; }
  [[nodiscard]] std::size_t size() const { return core_.size(); }
  [[nodiscard]] const CacheStatistics& statistics() const { return statistics_; }
  [[nodiscard]] bool contains(const Key& key) const { return place_of(key).frame != kNoFrame; }

  /// Counts a hit or a miss. The pointer lasts until the next change.
  const Value* use(const Key& key) {
    const Place place = place_of(key);
    if (place.frame == kNoFrame) {
      ++statistics_.misses;
      return nullptr;
    }
    ++statistics_.hits;
    core_.use(place.page, place.frame, false);
    return &*values_[place.frame];
  }

  bool put(const Key& key, Value&& value, TimeToLive time_to_live) {
    if (capacity_ == 0) {
      return false;
    }
    const FrameId frame = frame_for(key);
    if (frame == kNoFrame) {
      return false;
    }
    try {
      values_[frame].emplace(std::move(value));
      core_.set_deadline(frame, time_to_live);
    } catch (...) {
      remove(frame);
      throw;
    }
    return true;
  }

  bool erase(const Key& key) {
    const FrameId frame = place_of(key).frame;
    if (frame != kNoFrame) {
      remove(frame);
    }
    return frame != kNoFrame;
  }

  void clear() {
    core_.clear();
    places_.clear();
    keys_ = {};
    values_ = {};
  }

  void drop_expired() {
    for (FrameId frame = core_.expired(); frame != kNoFrame; frame = core_.expired()) {
      remove(frame);
      ++statistics_.expirations;
    }
  }

  template <class Visitor>
  void for_each(Visitor& visitor) const {
    for (const FrameId frame : core_.frames_in_use()) {
      visitor(*keys_[core_.page_in(frame)], *values_[frame]);
    }
  }

 private:
  struct Place {
    PageId page = kNoPage;
    FrameId frame = kNoFrame;
  };

  [[nodiscard]] Place place_of(const Key& key) const {
    const auto found = places_.find(key);
    return found == places_.end() ? Place{} : found->second;
  }

  FrameId frame_for(const Key& key) {
    // Copied first, so that a copy that throws changes nothing.
    Place& place = places_.try_emplace(Key(key)).first->second;
    if (place.frame != kNoFrame) {
      core_.use(place.page, place.frame, true);
      return place.frame;
    }
    if (place.page == kNoPage) {
      const PageId page = core_.new_page();
      keys_[page].emplace(key);
      place.page = page;
    }
    const CacheCore::Admitted admitted = core_.admit(place.page);
    place.frame = admitted.frame;
    if (admitted.victim != kNoPage) {
      ++statistics_.evictions;
      vacate(admitted.victim, admitted.victim_forgotten);
    }
    if (admitted.forgotten != kNoPage) {
      vacate(admitted.forgotten, true);
    }
    return admitted.frame;
  }

  void remove(FrameId frame) {
    const PageId page = core_.page_in(frame);
    vacate(page, core_.remove(frame));
    values_[frame].reset();
  }

  void vacate(PageId page, bool forgotten) {
    std::optional<Key>& key = keys_[page];
    if (forgotten) {
      places_.erase(*key);
      key.reset();
    } else {
      places_.find(*key)->second.frame = kNoFrame;
    }
  }

  CacheCore core_;
  std::size_t capacity_;
  absl::flat_hash_map<Key, Place, ScrambledHash<Key, Hash>, Equal> places_;
  PageMap<std::optional<Key>> keys_;
  FrameMap<std::optional<Value>> values_;
  CacheStatistics statistics_;
};

}  // namespace pagelab::detail
