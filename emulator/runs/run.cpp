#include "emulator/runs/run.h"

#include <fmt/core.h>

#include <algorithm>

#include "mmu/errors.h"

namespace pagelab {

Mmu make_mmu(const PolicyChoice& policy, std::size_t frames, std::size_t tlb_entries) {
  return {policy.create({.frames = frames}), frames, tlb_entries};
}

void check_warmup(std::uint64_t warmup, const TraceInfo& trace) {
  if (warmup >= trace.length) {
    throw InputError(fmt::format("--warmup {} leaves nothing to count: the input has {} references",
                                 warmup, trace.length));
  }
}

Run::Storage::Storage(const RunSettings& settings, const TraceInfo& trace)
    : file(settings.disk_path, trace.page_size),
      disk(file.file(), trace.pages),
      verifier(trace.pages),
      memory(disk, trace.page_size, settings.verify ? &verifier : nullptr) {}

Run::Run(const PolicyChoice& policy, std::size_t frames, const RunSettings& settings,
         const TraceInfo& trace)
    : policy_(policy),
      trace_(&trace),
      warmup_(settings.warmup),
      mmu_(make_mmu(policy, frames, settings.tlb_entries)),
      storage_(settings.moves_bytes ? std::make_unique<Storage>(settings, trace) : nullptr) {}

void Run::feed(std::span<const Reference> references, std::span<const NextUse> next_uses,
               const Progress& progress) {
  // Smaller pieces for larger pages, so that each takes about as long.
  const std::size_t page_bytes = storage_ ? trace_->page_size : 1;
  const std::size_t piece = std::min<std::size_t>((std::size_t{1} << 28) / page_bytes, 65'536);
  for (std::size_t done = 0; done < references.size();) {
    const Step warmup_left = warmup_ > mmu_.step() ? warmup_ - mmu_.step() : kNever;
    const auto count = std::min<std::uint64_t>({piece, references.size() - done, warmup_left});
    replay(references.subspan(done, count),
           next_uses.empty() ? next_uses : next_uses.subspan(done, count));
    end_warmup_if_due();
    done += count;
    progress(ratio(done, references.size()));
  }
}

void Run::feed(const Trace& trace, Step last, const Progress& progress) {
  feed(trace.references_in(mmu_.step(), last), trace.next_uses_in(mmu_.step(), last), progress);
}

void Run::replay(std::span<const Reference> references, std::span<const NextUse> next_uses) {
  if (storage_) {
    mmu_.replay(references, next_uses,
                [&memory = storage_->memory](const StepRecord& record) { memory.apply(record); });
  } else {
    mmu_.replay(references, next_uses);
  }
}

StepRecord Run::step(Reference reference, NextUse next_use, Explanation& why) {
  const StepRecord record = mmu_.access(reference, next_use, &why);
  if (storage_) {
    storage_->memory.apply(record);
  }
  end_warmup_if_due();
  return record;
}

void Run::end_warmup_if_due() {
  if (mmu_.step() == warmup_) {
    mmu_.reset_counters();
  }
}

Result Run::finish() {
  check_warmup(warmup_, *trace_);
  if (storage_) {
    storage_->memory.flush(mmu_.frames(), mmu_.step());
    storage_->file.commit();
  }
  return {policy_, mmu_.frames().size(), mmu_.counters()};
}

}  // namespace pagelab
