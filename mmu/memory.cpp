#include "mmu/memory.h"

namespace pagelab {

std::span<unsigned char> Memory::bytes(FrameId frame) {
  Bytes& bytes = frame == kNoFrame ? bypassed_ : frames_[frame];
  bytes.resize(page_size_);
  return bytes;
}

void Memory::apply(const StepRecord& record) {
  const Reference reference = record.reference;
  const std::span<unsigned char> page = bytes(record.frame);
  if (record.outcome == Outcome::fault && record.writeback) {
    disk_->write(record.victim, page);
  }
  if (record.outcome != Outcome::hit) {
    disk_->read(reference.page, page);
  }
  if (verifier_ != nullptr) {
    if (record.outcome != Outcome::hit) {
      verifier_->check_page(record.step, reference.page, page);
    }
    verifier_->check_byte(record.step, reference, page[reference.offset]);
    if (reference.write) {
      verifier_->note_write(record.step, reference);
    }
  }
  if (reference.write) {
    page[reference.offset] = byte_written_at(record.step);
    if (record.outcome == Outcome::bypass) {
      disk_->write(reference.page, page);
    }
  }
}

void Memory::flush(const FrameTable& frames, Step last_step) {
  for (const FrameId frame : frames.in_use()) {
    if (frames[frame].dirty) {
      disk_->write(frames[frame].page, bytes(frame));
    }
  }
  if (verifier_ != nullptr) {
    verifier_->check_disk(last_step, *disk_, page_size_);
  }
}

}  // namespace pagelab
