#pragma once

#include <span>
#include <vector>

#include "mmu/page_catalog.h"

namespace pagelab {

using Bytes = std::vector<unsigned char>;
using ByteView = std::span<const unsigned char>;

/// Where pages live when they are in no frame. Every span is one whole page.
class Disk {
 public:
  Disk() = default;
  virtual ~Disk() = default;
  Disk(const Disk&) = delete;
  Disk& operator=(const Disk&) = delete;
  Disk(Disk&&) = delete;
  Disk& operator=(Disk&&) = delete;

  virtual void read(PageId page, std::span<unsigned char> bytes) = 0;
  virtual void write(PageId page, ByteView bytes) = 0;
};

/// Fills in what a page holds before anything is written to it: "page 7", then zeros.
void make_new_page(const PageCatalog& catalog, PageId page, std::span<unsigned char> bytes);

[[nodiscard]] ByteView without_trailing_zeros(ByteView bytes);

}  // namespace pagelab
