#pragma once

#include <string>
#include <vector>

#include "emulator/report/document.h"
#include "emulator/teaching/exercise.h"

namespace pagelab {

enum class Sheet : std::uint8_t { questions, key };

/// The questions hold nothing of the answers, in any format.
[[nodiscard]] std::string write_sheet(const std::vector<Exercise>& exercises, Sheet sheet,
                                      Format format, TextStyle style = {});

}  // namespace pagelab
