#pragma once

#include "gui/views/panel.h"

namespace pagelab::gui {

/// The table that textbooks print, up to the current step. When comparing, a row for each policy.
class HistoryView final : public Panel {
 public:
  HistoryView(AppState& state, QWidget* parent);

  /// With no more than `most` to spare. Frames that do not fit give way to a summary.
  [[nodiscard]] double wanted_height(double most) const;

 private:
  struct Grid;

  void draw(Canvas& canvas, QRectF area) override;
  [[nodiscard]] bool lists_frames(double height) const;
  [[nodiscard]] std::size_t body_rows(double height) const;
  [[nodiscard]] QStringList row_names(bool frames_listed) const;
  [[nodiscard]] Grid grid_in(const Canvas& canvas, QRectF area, const QStringList& names) const;
  void draw_title(Canvas& canvas, QRectF area) const;
  void draw_references(Canvas& canvas, const Grid& grid);
  void draw_frames(Canvas& canvas, const Grid& grid) const;
  void draw_summary(Canvas& canvas, const Grid& grid) const;
  void draw_comparison(Canvas& canvas, const Grid& grid) const;
};

}  // namespace pagelab::gui
