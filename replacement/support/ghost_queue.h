#pragma once

#include <algorithm>
#include <deque>
#include <variant>
#include <vector>

#include "replacement/options.h"

namespace pagelab {

/// The names of pages that have left memory, oldest to newest, each with an optional Note. Past
/// the limit the oldest is forgotten. Changes are O(1), amortised.
///
/// Every fault comes here, so it touches only the ends of a queue and two bits a page, which stay
/// in the CPU's cache. A page forgotten from the middle leaves a stale entry, which is skipped when
/// it reaches the front. A page's stale entries are all older than its live one.
template <class Note = std::monostate>
class GhostQueue {
 public:
  struct Entry {
    PageId page;
    [[no_unique_address]] Note note;
  };

  explicit GhostQueue(std::uint64_t limit = kUnlimited) : limit_(limit) {}

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] bool empty() const { return size_ == 0; }
  [[nodiscard]] bool contains(PageId page) const { return has(page, kLive); }
  [[nodiscard]] const Note& oldest_note() const { return queue_.front().note; }

  void add(PageId page, Note note = {}) {
    queue_.push_back({page, note});
    flip(page, kLive);
    if (++size_ > limit_) {
      forget_oldest();
    }
  }

  void forget_oldest() {
    flip(queue_.front().page, kLive);
    queue_.pop_front();
    --size_;
    skip_stale();
  }

  /// Returns whether the page was remembered.
  bool forget(PageId page) {
    if (!contains(page)) {
      return false;
    }
    flip(page, has(page, kStale) ? kLive : kLive | kStale);
    ++stale_entries_[page];
    --size_;
    skip_stale();
    if (queue_.size() > (2 * size_) + 64) {
      std::erase_if(queue_, [&](const Entry& entry) { return use_up_stale(entry.page); });
    }
    return true;
  }

  /// Newest first.
  [[nodiscard]] std::vector<Entry> entries() const;
  [[nodiscard]] std::vector<PageId> newest_first() const {
    std::vector<PageId> pages(size_);
    std::ranges::transform(entries(), pages.begin(), &Entry::page);
    return pages;
  }

 private:
  static constexpr std::uint64_t kLive = 1;
  static constexpr std::uint64_t kStale = 2;

  static std::size_t shift_of(PageId page) { return 2 * (index_of(page) % 32); }
  [[nodiscard]] bool has(PageId page, std::uint64_t bit) const {
    return ((bits_[index_of(page) / 32] >> shift_of(page)) & bit) != 0;
  }
  void flip(PageId page, std::uint64_t bits) {
    bits_[index_of(page) / 32] ^= bits << shift_of(page);
  }

  // For entries met from oldest to newest: whether this one is stale.
  bool use_up_stale(PageId page) {
    const bool stale = has(page, kStale);
    if (stale && --stale_entries_[page] == 0) {
      flip(page, kStale);
    }
    return stale;
  }

  void skip_stale() {
    while (queue_.size() > size_ && use_up_stale(queue_.front().page)) {
      queue_.pop_front();
    }
  }

  std::uint64_t limit_;
  std::size_t size_ = 0;
  std::deque<Entry> queue_;
  IdMap<std::size_t, std::uint64_t> bits_;
  PageMap<std::uint32_t> stale_entries_;
};

template <class Note>
auto GhostQueue<Note>::entries() const -> std::vector<Entry> {
  std::vector<Entry> live;
  auto unseen = bits_;
  for (auto entry = queue_.rbegin(); entry != queue_.rend(); ++entry) {
    std::uint64_t& word = unseen[index_of(entry->page) / 32];
    if (const std::uint64_t bit = kLive << shift_of(entry->page); (word & bit) != 0) {
      word ^= bit;
      live.push_back(*entry);
    }
  }
  return live;
}

}  // namespace pagelab
