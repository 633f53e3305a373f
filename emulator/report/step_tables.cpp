#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "emulator/report/tables.h"

namespace pagelab {
namespace {

std::string name_or_blank(const TraceInfo& trace, PageId page) {
  return page == kNoPage ? "" : trace.pages.name(page);
}

}  // namespace

std::string outcome_name(Outcome outcome) {
  return std::array{"hit", "fault", "bypass"}.at(index_of(outcome));
}

Table history_grid(const TraceInfo& trace, const std::vector<StepRow>& rows, bool has_tlb) {
  Table table{.kind = Table::Kind::grid};
  const auto add_row = [&](std::string heading, const auto& cell_of) {
    Row& cells = table.rows.emplace_back(Row{std::move(heading)});
    for (const StepRow& row : rows) {
      cells.emplace_back(cell_of(row));
    }
  };
  add_row("step", [](const StepRow& row) { return std::to_string(row.record.step); });
  add_row("page", [&](const StepRow& row) { return trace.written(row.record.reference); });
  for (std::size_t frame = 0; !rows.empty() && frame < rows.front().frames.size(); ++frame) {
    add_row(fmt::format("frame {}", frame), [&](const StepRow& row) {
      return Cell(name_or_blank(trace, row.frames[frame]),
                  row.record.outcome == Outcome::fault && row.record.frame == frame_at(frame));
    });
  }
  add_row("fault", [](const StepRow& row) {
    return Cell(std::array{"", "F", "B"}.at(index_of(row.record.outcome)), true);
  });
  add_row("victim", [&](const StepRow& row) { return name_or_blank(trace, row.record.victim); });
  if (std::ranges::any_of(rows, [](const StepRow& row) { return row.record.writeback; })) {
    add_row("write-back", [](const StepRow& row) { return row.record.writeback ? "W" : ""; });
  }
  if (has_tlb) {
    add_row("TLB", [](const StepRow& row) { return row.record.tlb_hit ? "hit" : "miss"; });
  }
  return table;
}

Table reasons_table(const TraceInfo& trace, const std::vector<StepRow>& rows) {
  Table table{.alignment = "rrlp", .rows = {{"step", "page", "outcome", "why"}}};
  for (const StepRow& row : rows) {
    table.rows.push_back({std::to_string(row.record.step),
                          trace.written(row.record.reference),
                          {outcome_name(row.record.outcome), row.record.outcome != Outcome::hit},
                          row.why});
  }
  return table;
}

Document steps_document(const TraceInfo& trace, const std::vector<StepTable>& tables,
                        const Measures& measures) {
  Document document;
  for (const StepTable& table : tables) {
    const bool partial = table.rows.size() < trace.length;
    document.emplace_back(Title{run_title(table.result)});
    document.emplace_back(history_grid(trace, table.rows, measures.has_tlb));
    document.emplace_back(reasons_table(trace, table.rows));
    document.emplace_back(
        Paragraph{(partial ? "Over the whole input: " : "") + summary_of(table.result.counters)});
    if (measures.shows_time) {
      document.emplace_back(
          Paragraph{"Effective access time: " +
                    time_text(effective_access_time(table.result.counters, measures.times,
                                                    measures.has_tlb))});
    }
  }
  return document;
}

std::string steps_csv(const TraceInfo& trace, const std::vector<StepTable>& tables) {
  std::size_t widest = 0;
  for (const StepTable& table : tables) {
    widest = std::max(widest, table.rows.empty() ? 0 : table.rows.front().frames.size());
  }
  Row header{"policy",  "frames", "step",   "page",     "write",
             "outcome", "frame",  "victim", "writeback"};
  for (std::size_t frame = 0; frame < widest; ++frame) {
    header.emplace_back(fmt::format("frame_{}", frame));
  }
  header.emplace_back("why");
  std::string csv = to_csv(header);
  for (const StepTable& table : tables) {
    for (const StepRow& row : table.rows) {
      const StepRecord& record = row.record;
      Row cells{table.result.policy.spec.text(),
                std::to_string(table.result.frames),
                std::to_string(record.step),
                trace.pages.name(record.reference.page),
                record.reference.write ? "true" : "false",
                outcome_name(record.outcome),
                record.frame == kNoFrame ? "" : std::to_string(index_of(record.frame)),
                name_or_blank(trace, record.victim),
                record.writeback ? "true" : "false"};
      for (const PageId page : row.frames) {
        cells.emplace_back(name_or_blank(trace, page));
      }
      cells.resize(header.size() - 1);
      cells.emplace_back(row.why);
      csv += to_csv(cells);
    }
  }
  return csv;
}

}  // namespace pagelab
