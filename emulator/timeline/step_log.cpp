#include "emulator/timeline/step_log.h"

namespace pagelab {

StepRecord StepLog::at(Step step) const {
  const Entry entry = entries_[step - 1];
  return {.step = step,
          .reference = trace_->references[step - 1],
          .outcome = static_cast<Outcome>(entry.outcome),
          .frame = entry.frame == kFrameMask ? kNoFrame : FrameId{entry.frame},
          .victim = entry.victim,
          .writeback = entry.writeback,
          .cold = entry.cold,
          .tlb_hit = entry.tlb_hit};
}

std::uint64_t StepLog::faults_until(Step step) const {
  if (step == entries_.size()) {
    return faults_;
  }
  std::uint64_t faults = faults_before_stride_[step / kStride];
  for (std::size_t index = step / kStride * kStride; index < step; ++index) {
    faults += static_cast<Outcome>(entries_[index].outcome) == Outcome::hit ? 0U : 1U;
  }
  return faults;
}

}  // namespace pagelab
