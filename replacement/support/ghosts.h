#pragma once

#include <algorithm>
#include <optional>
#include <utility>
#include <variant>
#include <vector>

#include "replacement/support/id_list.h"

namespace pagelab {

/// Pages that are not in memory but are remembered, each with a Record, oldest to newest.
/// Past the limit the oldest is forgotten. Every operation but `newest_first` is O(1).
template <class Record = std::monostate>
class Ghosts {
 public:
  explicit Ghosts(std::uint64_t limit = kUnlimited) : limit_(limit) {}

  [[nodiscard]] std::size_t size() const { return order_.size(); }
  [[nodiscard]] bool empty() const { return order_.empty(); }
  [[nodiscard]] bool contains(PageId page) const {
    return (members_[index_of(page) / 64] & bit(page)) != 0;
  }

  [[nodiscard]] const Record& record(PageId page) const { return entries_[slots_[page]].record; }
  [[nodiscard]] const Record& oldest_record() const { return entries_[order_.oldest()].record; }

  void add(PageId page, Record record = {}) {
    if (limit_ == 0) {
      return;
    }
    if (size() == limit_) {
      forget_oldest();
    }
    auto slot = static_cast<Slot>(size());
    if (!free_slots_.empty()) {
      slot = free_slots_.back();
      free_slots_.pop_back();
    }
    entries_[slot] = {page, std::move(record)};
    order_.push_newest(slot);
    slots_[page] = slot;
    members_[index_of(page) / 64] |= bit(page);
  }

  /// Forgets the page and returns its record, if it was remembered.
  std::optional<Record> take(PageId page) {
    if (!contains(page)) {
      return std::nullopt;
    }
    const Slot slot = slots_[page];
    release(slot);
    return std::move(entries_[slot].record);
  }

  void forget_oldest() { release(order_.oldest()); }

  [[nodiscard]] std::vector<PageId> newest_first() const {
    std::vector<PageId> pages(size());
    std::ranges::transform(order_.newest_first(), pages.begin(),
                           [&](Slot slot) { return entries_[slot].page; });
    return pages;
  }

 private:
  enum class Slot : std::uint32_t {};
  struct Entry {
    PageId page = kNoPage;
    [[no_unique_address]] Record record{};
  };

  static std::uint64_t bit(PageId page) { return std::uint64_t{1} << (index_of(page) % 64); }

  void release(Slot slot) {
    const PageId page = entries_[slot].page;
    members_[index_of(page) / 64] &= ~bit(page);
    order_.remove(slot);
    free_slots_.push_back(slot);
  }

  std::uint64_t limit_;
  // Every fault asks `contains`. A bit a page stays in the CPU's cache where `slots_` does not.
  IdMap<std::size_t, std::uint64_t> members_;
  PageMap<Slot> slots_;
  IdMap<Slot, Entry> entries_;
  IdList<Slot> order_;
  std::vector<Slot> free_slots_;
};

}  // namespace pagelab
