#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

namespace pagelab {

/// A page, numbered 0, 1, 2... in order of first appearance so that tables can be plain arrays.
/// It is not the number that the user typed.
enum class PageId : std::uint32_t {};

/// A frame of physical memory, counted from 0.
enum class FrameId : std::uint32_t {};

/// Time, in references. The first reference is step 1.
using Step = std::uint64_t;

inline constexpr PageId kNoPage{std::numeric_limits<std::uint32_t>::max()};
inline constexpr FrameId kNoFrame{std::numeric_limits<std::uint32_t>::max()};
inline constexpr Step kNever = std::numeric_limits<Step>::max();

template <class Id>
[[nodiscard]] constexpr std::size_t index_of(Id id) {
  return static_cast<std::size_t>(id);
}

[[nodiscard]] constexpr FrameId frame_at(std::size_t index) { return static_cast<FrameId>(index); }
[[nodiscard]] constexpr PageId page_at(std::size_t index) { return static_cast<PageId>(index); }

/// An array indexed by an id. Entries start as `T{}`. Writing past the end grows it, which
/// invalidates references as it does in a vector.
template <class Id, class T>
class IdMap {
 public:
  IdMap() = default;
  explicit IdMap(std::size_t reserved) { entries_.reserve(reserved); }

  T& operator[](Id id) {
    if (index_of(id) >= entries_.size()) [[unlikely]] {
      entries_.resize(index_of(id) + 1);
    }
    return entries_[index_of(id)].value;
  }

  const T& operator[](Id id) const {
    static const T kUnset{};
    return index_of(id) < entries_.size() ? entries_[index_of(id)].value : kUnset;
  }

 private:
  // Wrapped, because std::vector<bool> hands out no references.
  struct Entry {
    T value{};
  };
  std::vector<Entry> entries_;
};

template <class T>
using FrameMap = IdMap<FrameId, T>;
template <class T>
using PageMap = IdMap<PageId, T>;

}  // namespace pagelab
