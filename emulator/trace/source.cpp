#include "emulator/trace/source.h"

#include "replacement/words.h"

namespace pagelab {

std::uint64_t ReferenceSource::intern(const std::string& name) {
  const auto [entry, added] = name_indexes_.try_emplace(lower_case(name), names_.size());
  if (added) {
    names_.push_back(name);
  }
  return entry->second;
}

}  // namespace pagelab
