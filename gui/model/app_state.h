#pragma once

#include "gui/model/look.h"
#include "gui/model/quiz_master.h"

namespace pagelab::gui {

/// All that the widgets show. They hold no state of their own, so they can be rebuilt at any time.
struct AppState {
  explicit AppState(Registry registry = {}) : session(std::move(registry)) {}

  Session session;
  Player player{session};
  QuizMaster quiz{session, player};
  Look look;
};

}  // namespace pagelab::gui
