#pragma once

#include <string>
#include <vector>

#include "emulator/trace/input.h"

namespace pagelab {

/// All that defines what the window shows: the input, the policies and the machine.
struct Scenario {
  Input input{};
  std::vector<std::string> policies{"lru"};  ///< Specs.
  std::size_t frames = 3;
  std::size_t tlb_entries = 0;

  bool operator==(const Scenario&) const = default;
};

}  // namespace pagelab
