#pragma once

#include <QElapsedTimer>
#include <QFrame>
#include <QProgressBar>

#include "gui/controls/button.h"
#include "gui/model/app_state.h"

namespace pagelab::gui {

/// Errors, notes and the progress of a load. It lies over the top of its parent, so that a passing
/// mistake in typing moves nothing.
class MessageBar final : public QFrame {
 public:
  MessageBar(AppState& state, QWidget* parent);

  void refresh();

 private:
  AppState* state_;
  QLabel* text_;
  QProgressBar* progress_;
  Button* dismiss_;
  QElapsedTimer loading_for_;
};

}  // namespace pagelab::gui
