#include "gui/views/policy_view.h"

#include "gui/paint/state_layout.h"
#include "gui/paint/state_painter.h"

namespace pagelab::gui {

PolicyView::PolicyView(AppState& state, QWidget* parent)
    : Panel(
          state, "policy", Ui::tr("The policy's state"),
          Ui::tr("What the policy knows. A dashed page is a ghost: remembered, but not in memory."),
          parent) {
  repaint_on_every_move();
}

double PolicyView::wanted_height() const {
  const Timeline& timeline = session().timeline();
  return gui::wanted_height(timeline.after().policy, timeline.mmu().frames().size()) + 14;
}

void PolicyView::draw(Canvas& canvas, QRectF area) {
  canvas.card(area);
  draw_policy_state(canvas, Scene(session().timeline(), state().player.moment(), shows_step()),
                    area.adjusted(14, 8, -14, -4));
}

}  // namespace pagelab::gui
