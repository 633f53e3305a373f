#pragma once

#include <map>

#include "gui/paint/frames_painter.h"
#include "gui/paint/page_tables.h"
#include "gui/views/panel.h"

namespace pagelab::gui {

/// The TLB, the page table, the frames and the disk, and the pages that travel between them.
class StageView final : public Panel {
 public:
  StageView(AppState& state, QWidget* parent);

 private:
  struct Columns {
    QRectF tlb, table, frames, lane, disk;
  };

  void draw(Canvas& canvas, QRectF area) override;
  [[nodiscard]] Columns columns_in(const Canvas& canvas, const PageRows& rows, QRectF area) const;
  [[nodiscard]] FramesPainter::Options frame_options();
  void draw_headings(Canvas& canvas, const Scene& scene, const Columns& columns,
                     const FramesPainter& frames) const;
  [[nodiscard]] QString preview_of(const Scene& scene, PageId page);

  std::map<std::pair<PageId, bool>, QString>
      previews_;  // Of this step; the flag means "before it".
};

}  // namespace pagelab::gui
