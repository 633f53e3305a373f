#pragma once

#include <absl/container/flat_hash_map.h>

#include <string>
#include <vector>

#include "emulator/platform/streams.h"
#include "mmu/page_catalog.h"
#include "replacement/message.h"

namespace pagelab {

/// How an input was understood.
struct Reading {
  std::string format{};
  Notation notation = Notation::decimal;
  bool addresses = false;
  std::vector<Message> notes{};  ///< Every choice made that the user might not expect.
};

/// A reference before its page is numbered: an address, a page number, or an index into `names`.
struct RawReference {
  std::uint64_t value = 0;
  bool write = false;
};

using RawBatch = std::vector<RawReference>;

/// A parser or a workload.
class ReferenceSource : public Pinned {
 public:
  /// Appends until the batch has about `enough`. Appends nothing only at the end.
  virtual void fill(RawBatch& batch, std::size_t enough) = 0;
  [[nodiscard]] virtual std::optional<double> fraction_read() const = 0;

  [[nodiscard]] const Reading& reading() const { return reading_; }
  [[nodiscard]] const std::vector<std::string>& names() const { return names_; }

 protected:
  explicit ReferenceSource(Reading reading) : reading_(std::move(reading)) {}

  /// Names that differ only in case are one page, shown as first typed.
  std::uint64_t intern(const std::string& name);

 private:
  Reading reading_;
  std::vector<std::string> names_;
  absl::flat_hash_map<std::string, std::uint64_t> name_indexes_;
};

}  // namespace pagelab
