#include "replacement/cache/cache_core.h"

#include <algorithm>

#include "replacement/placement.h"
#include "replacement/registry.h"
#include "replacement/support/frame_heap.h"
#include "replacement/support/id_list.h"

std::vector<std::string> pagelab::cache_policies() {
  std::vector<std::string> names;
  for (const PolicyInfo& info : builtin_policies()) {
    if (!info.needs_future) {
      names.push_back(info.name);
    }
  }
  return names;
}

namespace pagelab::detail {
namespace {

constexpr std::size_t kLargestCapacity = 1'000'000'000;
// What `history=all` and `counts=keep` come to in a cache, whose memory must stay bounded.
constexpr std::uint64_t kHistoryPerEntry = 64;
constexpr std::uint64_t kSmallestHistory = 4096;

PolicyChoice checked_policy(const CacheOptions& options) {
  if (options.capacity > kLargestCapacity) {
    throw SpecError("a cache's capacity is at most " + std::to_string(kLargestCapacity));
  }
  PolicyChoice choice = Registry().choose(options.policy);
  if (choice.info.needs_future) {
    throw SpecError(choice.info.name + " needs to know the future, so it cannot run a cache");
  }
  return choice;
}

Setup setup_for(std::size_t capacity) {
  return {.frames = std::max<std::size_t>(capacity, 1),
          .reserved_frames = capacity,
          .history_limit = std::max(kSmallestHistory, kHistoryPerEntry * capacity)};
}

}  // namespace

struct CacheCore::Parts {
  CacheOptions options;
  PolicyChoice choice = checked_policy(options);
  std::unique_ptr<Policy> policy = choice.create(setup_for(options.capacity));
  FrameTable frames{options.capacity};
  Step step = 0;

  std::size_t pages_made = 0;
  std::vector<PageId> free_pages{};
  // Pages out of memory that the policy remembered when last asked.
  IdList<PageId> lingering{};

  FrameHeap<CacheTime> deadlines{Setup{}};
  FrameMap<bool> has_deadline{};

  Access next_access(PageId page, bool write) {
    return {page, write, ++step, kNever, frames, nullptr};
  }

  // Returns whether the page's id was freed.
  bool retire(PageId page) {
    if (policy->remembers(page)) {
      lingering.push_newest(page);
      return false;
    }
    free_pages.push_back(page);
    return true;
  }

  // Policies do not announce what they forget, so each admission asks about a few ghosts in turn.
  // An admission adds at most one, so the list stays within a small multiple of the true ghosts.
  PageId retire_some_ghost() {
    for (int asked = 0; asked < 2 && !lingering.empty(); ++asked) {
      const PageId page = lingering.pop_oldest();
      if (retire(page)) {
        return page;
      }
    }
    return kNoPage;
  }

  void drop_deadline(FrameId frame) {
    if (!deadlines.empty() && has_deadline[frame]) {
      deadlines.remove(frame);
      has_deadline[frame] = false;
    }
  }
};

CacheCore::CacheCore(const CacheOptions& options) : parts_(new Parts{options}) {}
CacheCore::~CacheCore() = default;

std::size_t CacheCore::size() const { return parts_->frames.occupied(); }
std::vector<FrameId> CacheCore::frames_in_use() const { return parts_->frames.in_use(); }
PageId CacheCore::page_in(FrameId frame) const { return parts_->frames[frame].page; }

PageId CacheCore::new_page() {
  if (parts_->free_pages.empty()) {
    return page_at(parts_->pages_made++);
  }
  const PageId page = parts_->free_pages.back();
  parts_->free_pages.pop_back();
  return page;
}

void CacheCore::use(PageId page, FrameId frame, bool write) {
  serve_hit(*parts_->policy, parts_->frames, parts_->next_access(page, write), frame);
}

CacheCore::Admitted CacheCore::admit(PageId page) {
  Parts& parts = *parts_;
  if (parts.lingering.contains(page)) {
    parts.lingering.remove(page);
  }
  const Placement placed = serve_fault(*parts.policy, parts.frames, parts.next_access(page, false));
  Admitted admitted{.frame = placed.frame, .victim = placed.victim};
  if (placed.victim != kNoPage) {
    admitted.victim_forgotten = parts.retire(placed.victim);
  }
  const bool declined_and_forgotten = placed.frame == kNoFrame && parts.retire(page);
  admitted.forgotten = declined_and_forgotten ? page : parts.retire_some_ghost();
  return admitted;
}

bool CacheCore::remove(FrameId frame) {
  const PageId page = page_in(frame);
  parts_->policy->on_remove(frame);
  parts_->frames.release(frame);
  parts_->drop_deadline(frame);
  return parts_->retire(page);
}

void CacheCore::clear() { parts_.reset(new Parts{parts_->options, parts_->choice}); }

void CacheCore::set_deadline(FrameId frame, TimeToLive time_to_live) {
  if (!time_to_live) {
    time_to_live = parts_->options.time_to_live;
  }
  if (!time_to_live) {
    parts_->drop_deadline(frame);
    return;
  }
  const CacheTime now = parts_->options.clock();
  const auto lifetime = std::max(*time_to_live, CacheTime::duration::zero());
  parts_->deadlines.set(frame,
                        now > CacheTime::max() - lifetime ? CacheTime::max() : now + lifetime);
  parts_->has_deadline[frame] = true;
}

FrameId CacheCore::expired() const {
  const FrameHeap<CacheTime>& deadlines = parts_->deadlines;
  const bool due =
      !deadlines.empty() && deadlines.key(deadlines.first()) <= parts_->options.clock();
  return due ? deadlines.first() : kNoFrame;
}

}  // namespace pagelab::detail
