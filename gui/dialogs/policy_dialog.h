#pragma once

#include "gui/dialogs/form_dialog.h"

namespace pagelab::gui {

/// Changes the selected policy. Its form is made from the registry.
class PolicyDialog final : public FormDialog {
 public:
  PolicyDialog(AppState& state, QWidget* parent);

 private:
  void show_policy(const PolicyChoice& policy);
  void replace_with(const Spec& spec);
};

}  // namespace pagelab::gui
