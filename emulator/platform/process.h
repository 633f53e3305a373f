#pragma once

#include <memory>
#include <string>
#include <vector>

#include "emulator/platform/streams.h"

namespace pagelab {

/// A program started with no shell in between. It is killed if it outlives this object.
class ChildProcess : public Pinned {
 public:
  /// The descriptor on which the child can write to `take_report`'s reader.
  static constexpr int kReportDescriptor = 3;

  /// Throws InputError, with `if_missing`, when the program is not on the PATH.
  ChildProcess(std::vector<std::string> command, const std::string& if_missing);
  ~ChildProcess() override;

  [[nodiscard]] std::unique_ptr<ByteSource> take_report() { return std::move(report_); }
  /// The exit code, or 128 plus the signal that ended it.
  int wait();

 private:
  int id_ = 0;
  std::unique_ptr<ByteSource> report_;
};

/// Loads a shared library for good and finds a symbol in it; null if it has none of that name.
/// Throws InputError if it cannot be loaded.
[[nodiscard]] void* library_symbol(const std::string& path, const char* name);

}  // namespace pagelab
