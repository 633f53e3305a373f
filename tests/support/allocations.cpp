#include "tests/support/allocations.h"

#include <malloc.h>

#include <cstdlib>
#include <new>

// NOLINTBEGIN(cppcoreguidelines-no-malloc,readability-inconsistent-declaration-parameter-name)

pagelab::test::Allocated& pagelab::test::allocated() {
  thread_local Allocated counts;
  return counts;
}

void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
  void* block = std::malloc(size);
  ++pagelab::test::allocated().calls;
  pagelab::test::allocated().bytes_in_use += static_cast<std::int64_t>(malloc_usable_size(block));
  return block;
}

void operator delete(void* block) noexcept {
  pagelab::test::allocated().bytes_in_use -= static_cast<std::int64_t>(malloc_usable_size(block));
  std::free(block);
}

void* operator new(std::size_t size) {
  void* block = operator new(size, std::nothrow);
  return block != nullptr ? block : throw std::bad_alloc();
}

void operator delete(void* block, std::size_t /*size*/) noexcept { operator delete(block); }

// NOLINTEND(cppcoreguidelines-no-malloc,readability-inconsistent-declaration-parameter-name)
