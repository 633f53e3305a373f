#pragma once

#include "gui/views/panel.h"

namespace pagelab::gui {

/// A lesson's latest note. It stays, muted, until the next one is reached.
class NoteStrip final : public Panel {
 public:
  NoteStrip(AppState& state, QWidget* parent);

  /// Enough for the longest note, so that nothing moves while stepping.
  [[nodiscard]] double wanted_height(double width) const;

 private:
  void draw(Canvas& canvas, QRectF area) override;
};

}  // namespace pagelab::gui
