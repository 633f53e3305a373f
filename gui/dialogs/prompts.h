#pragma once

#include <QWidget>

#include "gui/model/app_state.h"

namespace pagelab::gui {

// None of these blocks.
void ask_for_step(AppState& state, QWidget* window);
void ask_for_note(AppState& state, QWidget* window);
void show_about(QWidget* window);
/// Calls `go_on` at once if no note is unsaved; otherwise when the user agrees to lose them.
void confirm_losing_notes(const Session& session, QWidget* window,
                          const std::function<void()>& go_on);

}  // namespace pagelab::gui
