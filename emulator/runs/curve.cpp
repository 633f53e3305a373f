#include "emulator/runs/curve.h"

#include <algorithm>
#include <map>
#include <set>

#include "emulator/runs/parallel.h"
#include "emulator/runs/stack_distances.h"

namespace pagelab {
namespace {

struct CurveTask {
  std::size_t policy;
  std::vector<std::size_t> frames;
  std::vector<Counters> counters{};
};

bool has_one_pass_curve(const PolicyChoice& policy) { return policy.info.name == "lru"; }

std::vector<CurveTask> plan_curve(const Sweep& sweep) {
  std::vector<CurveTask> tasks;
  for (std::size_t policy = 0; policy < sweep.policies.size(); ++policy) {
    if (has_one_pass_curve(sweep.policies[policy])) {
      tasks.push_back({policy, sweep.frames});
      continue;
    }
    std::set<std::size_t> needed(sweep.frames.begin(), sweep.frames.end());
    for (const std::size_t frames : sweep.frames) {
      if (frames > 1 && !sweep.policies[policy].info.stack_algorithm) {
        needed.insert(frames - 1);
      }
    }
    for (const std::size_t frames : needed) {
      tasks.push_back({policy, {frames}});
    }
  }
  return tasks;
}

}  // namespace

std::vector<std::size_t> useful_frames(std::size_t pages, std::size_t points) {
  pages = std::min<std::size_t>(pages, kMostFrames);
  // Whole numbers only, so that every platform picks the same counts.
  for (std::size_t divisor = 64;; --divisor) {
    std::vector<std::size_t> frames;
    for (std::size_t count = 1; count < pages; count += std::max<std::size_t>(1, count / divisor)) {
      frames.push_back(count);
    }
    frames.push_back(pages);
    if (frames.size() <= points || divisor == 1) {
      return frames;
    }
  }
}

Curve fault_curve(const Trace& trace, const Sweep& sweep, const Progress& progress) {
  const RunSettings counting{.warmup = sweep.settings.warmup, .moves_bytes = false};
  check_warmup(counting.warmup, trace.info);
  std::vector<CurveTask> tasks = plan_curve(sweep);
  run_in_parallel(tasks.size(), sweep.jobs, progress,
                  [&](std::size_t index, const Progress& report) {
                    CurveTask& task = tasks[index];
                    if (has_one_pass_curve(sweep.policies[task.policy])) {
                      task.counters = lru_curve(trace, task.frames, counting.warmup, report);
                      return;
                    }
                    Run run(sweep.policies[task.policy], task.frames.front(), counting, trace.info);
                    run.feed(trace, trace.info.length, report);
                    task.counters = {run.finish().counters};
                  });

  std::map<std::pair<std::size_t, std::size_t>, Counters> known;
  for (const CurveTask& task : tasks) {
    for (std::size_t point = 0; point < task.frames.size(); ++point) {
      known[{task.policy, task.frames[point]}] = task.counters[point];
    }
  }
  Curve curve;
  for (std::size_t policy = 0; policy < sweep.policies.size(); ++policy) {
    for (const std::size_t frames : sweep.frames) {
      const Counters& counters = known.at({policy, frames});
      const auto fewer = known.find({policy, frames - 1});
      curve.results.push_back({sweep.policies[policy], frames, counters});
      curve.anomalous.push_back(fewer != known.end() && counters.faults > fewer->second.faults);
    }
  }
  return curve;
}

}  // namespace pagelab
