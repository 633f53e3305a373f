#include "replacement/support/count_buckets.h"

namespace pagelab {

CountBuckets::CountBuckets(const Setup& setup)
    : order_(setup), homes_(setup.reserved_frames), buckets_(setup.reserved_frames) {
  free_buckets_.reserve(setup.reserved_frames);
}

void CountBuckets::add(FrameId frame, std::uint64_t count) { insert(frame, count, kNoFrame); }

void CountBuckets::increment(FrameId frame) {
  const Bucket old = bucket_of(frame);
  const FrameId next = order_.newer(old.newest);
  if (old.oldest == old.newest && (next == kNoFrame || count(next) > old.count + 1)) {
    ++buckets_[homes_[frame]].count;  // A hot page is alone in its bucket, and takes it along.
    return;
  }
  const FrameId last_with_less = old.newest == frame ? order_.older(frame) : old.newest;
  remove(frame);
  insert(frame, old.count + 1, last_with_less);
}

void CountBuckets::remove(FrameId frame) {
  Bucket& bucket = buckets_[homes_[frame]];
  if (bucket.oldest == bucket.newest) {
    free_buckets_.push_back(homes_[frame]);
  } else if (bucket.oldest == frame) {
    bucket.oldest = order_.newer(frame);
  } else if (bucket.newest == frame) {
    bucket.newest = order_.older(frame);
  }
  order_.remove(frame);
}

void CountBuckets::insert(FrameId frame, std::uint64_t count, FrameId last_with_less) {
  const FrameId next = order_.newer(last_with_less);
  if (next != kNoFrame && bucket_of(next).count == count) {
    const BucketId home = homes_[next];
    order_.insert_after(buckets_[home].newest, frame);
    buckets_[home].newest = frame;
    homes_[frame] = home;
    return;
  }
  if (free_buckets_.empty()) {
    free_buckets_.push_back(BucketId{buckets_made_++});
  }
  homes_[frame] = free_buckets_.back();
  free_buckets_.pop_back();
  buckets_[homes_[frame]] = {.count = count, .oldest = frame, .newest = frame};
  order_.insert_after(last_with_less, frame);
}

}  // namespace pagelab
