#pragma once

// All that a policy of your own needs. It is header-only: a plugin links against nothing.

#include <cstdint>

#include "policy_info.h"

namespace pagelab {

/// Rises when a plugin must be recompiled. Its source stays valid.
inline constexpr std::uint32_t kPluginInterfaceVersion = 1;

}  // namespace pagelab

/// Ends a plugin's source file. The arguments initialise a PolicyInfo:
/// PAGELAB_PLUGIN(.name = "mine", .summary = "...", .create = pagelab::make_policy<Mine>)
#define PAGELAB_PLUGIN(...)                                                                    \
  extern "C" [[gnu::visibility("default")]] std::uint32_t pagelab_plugin_version() {           \
    return ::pagelab::kPluginInterfaceVersion;                                                 \
  }                                                                                            \
  extern "C" [[gnu::visibility("default")]] void pagelab_plugin(::pagelab::PolicyInfo* info) { \
    *info = ::pagelab::PolicyInfo{__VA_ARGS__};                                                \
  }
