#pragma once

#include <functional>

#include "gui/paint/canvas.h"
#include "gui/paint/scene.h"

namespace pagelab::gui {

/// Draws physical memory: a few frames as a list with notes, many as a grid.
class FramesPainter {
 public:
  struct Options {
    bool may_list = true;
    bool with_notes = true;  ///< What the policy knows of each page.
    QString tooltip{};
    std::function<void(FrameId)> on_click{};
  };

  FramesPainter(Canvas& canvas, const Scene& scene, const QRectF& area, Options options);

  void draw();

  /// Where a frame's page is drawn, and its whole box. Only for frames that are shown; the step's
  /// frame always is.
  [[nodiscard]] QRectF chip_of(FrameId frame) const;
  [[nodiscard]] QRectF box_of(FrameId frame) const;
  [[nodiscard]] bool is_list() const { return list_; }
  /// "Frames", or which of them are shown.
  [[nodiscard]] QString heading() const;

 private:
  void lay_out_grid();
  void draw_listed(FrameId frame);
  void draw_cell(FrameId frame);
  void draw_dots();
  [[nodiscard]] QStringList notes_on(PageId page) const;
  [[nodiscard]] QColor mark_colour() const;

  Canvas* canvas_;
  const Scene* scene_;
  QRectF area_;
  Options options_;
  std::size_t frames_;
  bool list_ = false;
  QSizeF cell_;
  std::size_t columns_ = 1;
  std::size_t first_ = 0;
  std::size_t shown_;
};

}  // namespace pagelab::gui
