#pragma once

#include "gui/views/panel.h"

namespace pagelab::gui {

/// One of the policies being compared: its outcome, frames, reason and state.
class LaneView final : public Panel {
 public:
  LaneView(AppState& state, std::size_t index, QWidget* parent);

 private:
  void draw(Canvas& canvas, QRectF area) override;
  void draw_header(Canvas& canvas, const Timeline& timeline, QRectF area) const;

  std::size_t index_;
};

}  // namespace pagelab::gui
