#pragma once

#include <QFrame>

#include "gui/controls/commands.h"

namespace pagelab::gui {

/// The bottom bar: stepping, the slider and the speed.
class TransportBar final : public QFrame {
 public:
  TransportBar(AppState& state, const Commands& commands, QWidget* parent);
};

}  // namespace pagelab::gui
