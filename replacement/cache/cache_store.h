#pragma once

// A cache's keys and values. Not public API.

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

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

/// Keeps each entry by its frame, and the keys of the policy's ghosts by their pages, so that a key
/// that comes back is the same page to the policy. Not thread-safe.
template <class Key, class Value, class Hash, class Equal>
class CacheStore {
 public:
  explicit CacheStore(const CacheOptions& options)
      : core_(options),
        capacity_(options.capacity),
        index_(0, ByKey{&entries_}, ByKey{&entries_}) {}

  [[nodiscard]] std::size_t capacity() const { return capacity_; }
  [[nodiscard]] std::size_t size() const { return core_.size(); }
  [[nodiscard]] const CacheStatistics& statistics() const { return statistics_; }
  [[nodiscard]] bool contains(const Key& key) const { return frame_of(key) != kNoFrame; }

  /// Counts a hit or a miss. The pointer lasts until the next change.
  const Value* use(const Key& key) {
    const FrameId frame = frame_of(key);
    if (frame == kNoFrame) {
      ++statistics_.misses;
      return nullptr;
    }
    ++statistics_.hits;
    core_.use(frame, false);
    return &entry_in(entries_, frame).value;
  }

  bool put(const Key& key, Value&& value, TimeToLive time_to_live) {
    FrameId frame = frame_of(key);
    if (frame != kNoFrame) {
      core_.use(frame, true);
      index_.erase(frame);
    } else if (capacity_ != 0) {
      frame = admit(key);
    }
    if (frame == kNoFrame) {
      return false;
    }
    try {
      entries_[frame].emplace(key, std::move(value));
      core_.set_deadline(frame, time_to_live);
      index_.insert(frame);
    } catch (...) {
      core_.remove(frame);
      entries_[frame].reset();
      throw;
    }
    return true;
  }

  bool erase(const Key& key) {
    const FrameId frame = frame_of(key);
    if (frame != kNoFrame) {
      remove(frame);
    }
    return frame != kNoFrame;
  }

  void clear() {
    core_.clear();
    index_.clear();
    entries_ = {};
    ghost_pages_.clear();
    ghost_keys_ = {};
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
      visitor(entry_in(entries_, frame).key, entry_in(entries_, frame).value);
    }
  }

 private:
  struct Entry {
    Entry(Key its_key, Value&& its_value) : key(std::move(its_key)), value(std::move(its_value)) {}

    Key key;
    Value value;
  };
  using Entries = FrameMap<std::optional<Entry>>;

  // The frame must be in use.
  static const Entry& entry_in(const Entries& entries, FrameId frame) {
    return *entries[frame];  // NOLINT(bugprone-unchecked-optional-access)
  }

  struct Sought {
    const Key* key;
  };

  // Hashes and compares frames by their keys. So the index holds four bytes an entry and stays in
  // the CPU's cache, and all else that a hit needs is fetched at once, by the frame.
  struct ByKey {
    using is_transparent = void;
    const Entries* entries = nullptr;

    std::size_t operator()(Sought sought) const { return scramble(Hash{}(*sought.key)); }
    std::size_t operator()(FrameId frame) const {
      return (*this)(Sought{&entry_in(*entries, frame).key});
    }
    bool operator()(FrameId left, FrameId right) const { return left == right; }
    bool operator()(FrameId frame, Sought sought) const {
      return Equal{}(entry_in(*entries, frame).key, *sought.key);
    }
  };

  [[nodiscard]] FrameId frame_of(const Key& key) const {
    const auto found = index_.find(Sought{&key});
    return found == index_.end() ? kNoFrame : *found;
  }

  FrameId admit(const Key& key) {
    PageId page = kNoPage;
    if (const auto ghost = ghost_pages_.empty() ? ghost_pages_.end() : ghost_pages_.find(key);
        ghost != ghost_pages_.end()) {
      page = ghost->second;
      ghost_pages_.erase(ghost);
      ghost_keys_[page].reset();
    }
    const CacheCore::Admitted admitted = core_.admit(page);
    if (admitted.evicted) {
      ++statistics_.evictions;
      index_.erase(admitted.frame);
    }
    keep_ghost(admitted.ghost, admitted.evicted ? entry_in(entries_, admitted.frame).key : key);
    for (const PageId forgotten : admitted.forgotten) {
      if (const std::optional<Key>& old = std::as_const(ghost_keys_)[forgotten]) {
        ghost_pages_.erase(*old);
        ghost_keys_[forgotten].reset();
      }
    }
    return admitted.frame;
  }

  void remove(FrameId frame) {
    index_.erase(frame);
    keep_ghost(core_.remove(frame), entry_in(entries_, frame).key);
    entries_[frame].reset();
  }

  void keep_ghost(PageId ghost, const Key& key) {
    if (ghost == kNoPage) {
      return;
    }
    try {
      ghost_keys_[ghost].emplace(key);
      ghost_pages_.emplace(key, ghost);
    } catch (...) {
      ghost_keys_[ghost].reset();  // A lost ghost costs only a hint to the policy.
    }
  }

  CacheCore core_;
  std::size_t capacity_;
  Entries entries_;
  absl::flat_hash_set<FrameId, ByKey, ByKey> index_;
  absl::flat_hash_map<Key, PageId, ScrambledHash<Key, Hash>, Equal> ghost_pages_;
  PageMap<std::optional<Key>> ghost_keys_;
  CacheStatistics statistics_;
};

}  // namespace pagelab::detail
