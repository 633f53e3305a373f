#pragma once

#include <map>
#include <memory>

#include "replacement/registry.h"

namespace pagelab {

/// The pages that a student would evict, by step.
using VictimChoices = std::map<Step, PageId>;

[[nodiscard]] inline bool is_opt(const PolicyChoice& policy) { return policy.info.name == "opt"; }

/// OPT may evict any page that is never used again. This makes it follow `choices` wherever they
/// name such a page. Other policies come back unchanged.
[[nodiscard]] PolicyChoice following(PolicyChoice policy,
                                     std::shared_ptr<const VictimChoices> choices);

}  // namespace pagelab
