#include "emulator/teaching/worksheet.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "emulator/report/json.h"
#include "emulator/report/tables.h"

namespace pagelab {
namespace {

struct Convention {
  std::string_view setting;
  std::string_view statement;
};

// An option's help lists the alternatives; a student needs the one that holds.
constexpr std::array<Convention, 16> kConventions{{
    {"load-bit=1", " A page is loaded with its use bit set."},
    {"load-bit=0", " A page is loaded with its use bit clear."},
    {"tie=frame", " In a tie, the page in the lowest frame leaves."},
    {"tie=oldest", " In a tie, the page loaded earliest leaves."},
    {"tie=newest", " In a tie, the page loaded last leaves."},
    {"tie=lru", " In a tie, the page used longest ago leaves."},
    {"tie=fifo", " In a tie, the page that came first leaves."},
    {"counts=forget", " A page's count starts at 1 each time that it is loaded."},
    {"counts=keep", " A page keeps its count while it is out of memory."},
    {"aging=none", ""},
    {"aging=halve", " Every count is halved when the mean count is too high."},
    {"aging=subtract", " Every count drops by half the limit when the mean count is too high."},
    {"step=real", " The target may move by fractions."},
    {"step=integer", " The target moves by whole numbers, rounded down."},
    {"correlated=0", ""},
    {"tick=n", " The clock ticks after every n-th step, for n frames."},
}};

std::string rule_of(const PolicyChoice& policy) {
  std::string rule = fmt::format("{}: {}", policy.info.title, policy.info.summary.english());
  for (const Option& option : policy.info.options) {
    const std::string value = policy.spec.value_of(option);
    const auto* known =
        std::ranges::find(kConventions, option.name + "=" + value, &Convention::setting);
    if (known != kConventions.end()) {
      rule += known->statement;
    } else if (option.name != "max-average" ||
               policy.spec.text().find("aging") != std::string::npos) {
      rule += fmt::format(" {}: {}.", option.help.english(), value);
    }
  }
  return rule;
}

Table blank_grid(const Exercise& exercise, const StepTable& solution) {
  constexpr std::size_t kGivenRows = 2;
  Table grid = history_grid(exercise.trace.info, solution.rows);
  // A row of write-backs is there only if one happens, which would be a hint.
  grid.rows.resize(kGivenRows + solution.result.frames + 2);
  for (std::size_t row = kGivenRows; row < grid.rows.size(); ++row) {
    std::fill(grid.rows[row].begin() + 1, grid.rows[row].end(), Cell::blank());
  }
  return grid;
}

void add_variant(Document& document, const Exercise& exercise, std::size_t variant, Sheet sheet) {
  const bool key = sheet == Sheet::key;
  document.emplace_back(
      Title{fmt::format("Page replacement, variant {}{}", variant, key ? ": key" : "")});
  document.emplace_back(Paragraph{"Reference string: " + exercise.references});
  if (!key) {
    document.emplace_back(Paragraph{fmt::format(
        "Memory starts empty. Frames fill from frame 0, and a new page takes its victim's frame. {}"
        "Fill in each table, count the faults, and list the victims in order.",
        exercise.references.find('w') == std::string::npos ? "" : "A w marks a write. ")});
  }
  for (const StepTable& solution : exercise.solutions) {
    document.emplace_back(Title{run_title(solution.result)});
    if (key) {
      document.emplace_back(history_grid(exercise.trace.info, solution.rows));
      document.emplace_back(Paragraph{summary_of(solution.result.counters)});
      document.emplace_back(Paragraph{"Victims: " + victims_of(exercise, solution)});
    } else {
      document.emplace_back(Paragraph{rule_of(solution.result.policy)});
      document.emplace_back(blank_grid(exercise, solution));
    }
  }
}

std::vector<Field> question_fields(const Exercise& exercise, std::size_t variant,
                                   const StepTable& solution, Sheet sheet) {
  std::vector<Field> fields{{"variant", std::uint64_t{variant}},
                            {"refs", exercise.references},
                            {"policy", solution.result.policy.spec.text()},
                            {"frames", std::uint64_t{solution.result.frames}}};
  if (sheet == Sheet::key) {
    fields.push_back({"faults", solution.result.counters.faults});
    fields.push_back({"writebacks", solution.result.counters.writebacks});
    fields.push_back({"victims", victims_of(exercise, solution)});
  }
  return fields;
}

}  // namespace

std::string write_sheet(const std::vector<Exercise>& exercises, Sheet sheet, Format format,
                        TextStyle style) {
  if (format == Format::json || format == Format::csv) {
    std::vector<std::vector<Field>> questions;
    for (std::size_t index = 0; index < exercises.size(); ++index) {
      for (const StepTable& solution : exercises[index].solutions) {
        questions.push_back(question_fields(exercises[index], index + 1, solution, sheet));
      }
    }
    return format == Format::csv ? records_csv(questions)
                                 : json_text({{"exercises", records_json(questions)}});
  }
  Document document;
  for (std::size_t index = 0; index < exercises.size(); ++index) {
    if (index > 0) {
      document.emplace_back(PageBreak{});
    }
    add_variant(document, exercises[index], index + 1, sheet);
  }
  return render(document, format, style);
}

}  // namespace pagelab
