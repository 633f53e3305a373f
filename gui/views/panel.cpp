#include "gui/views/panel.h"

#include <QHelpEvent>
#include <QToolTip>

namespace pagelab::gui {

Panel::Panel(AppState& state, const char* id, const QString& name, const QString& help,
             QWidget* parent)
    : QWidget(parent), state_(&state) {
  setObjectName(id);
  setAccessibleName(name);
  setToolTip(help);
  setMouseTracking(true);
  setFocusPolicy(Qt::ClickFocus);  // A click on any panel takes the keys back from the editors.
  const auto refresh = [this] {
    drawn_.hotspots.clear();  // They may speak of a run that is gone.
    update();
  };
  connect(&state.session, &Session::changed, this, refresh);
  connect(&state.quiz, &QuizMaster::changed, this, refresh);
  connect(&state.look, &Look::changed, this, refresh);
  connect(&state.session, &Session::step_changed, this, [this] { update(); });
}

void Panel::repaint_on_every_move() {
  connect(&state_->player, &Player::moved, this, [this] { update(); });
}

void Panel::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  painter.setRenderHint(QPainter::Antialiasing);
  const double scale = state_->look.scale();
  painter.scale(scale, scale);
  drawn_ = {};
  Canvas canvas(painter, state_->look.theme(), session().trace().info.pages, drawn_);
  draw(canvas, {0, 0, width() / scale, height() / scale});

  if (!state_->player.animating()) {
    QStringList words;
    for (const Drawn::Words& each : drawn_.words) {
      words << each.text;
    }
    setAccessibleDescription(words.join(' '));
  }
}

const Drawn::Hotspot* Panel::hotspot_at(QPointF position) const {
  const Drawn::Hotspot* found = nullptr;
  for (const Drawn::Hotspot& hotspot : drawn_.hotspots) {
    if (hotspot.area.contains(unscaled(position)) && (found == nullptr || hotspot.click)) {
      found = &hotspot;
    }
  }
  return found;
}

bool Panel::event(QEvent* event) {
  if (const auto* help = dynamic_cast<QHelpEvent*>(event); event->type() == QEvent::ToolTip) {
    if (const Drawn::Hotspot* hotspot = hotspot_at(help->pos())) {
      QToolTip::showText(help->globalPos(), as_tooltip(hotspot->tooltip), this);
      return true;
    }
  }
  return QWidget::event(event);
}

void Panel::mousePressEvent(QMouseEvent* event) {
  const Drawn::Hotspot* hotspot = hotspot_at(event->position());
  if (event->button() == Qt::LeftButton && hotspot != nullptr && hotspot->click) {
    const std::function<void()> click = hotspot->click;  // The click may clear the hotspots.
    click();
  }
}

void Panel::mouseMoveEvent(QMouseEvent* event) {
  const Drawn::Hotspot* hotspot = hotspot_at(event->position());
  setCursor(hotspot != nullptr && hotspot->click ? Qt::PointingHandCursor : Qt::ArrowCursor);
}

}  // namespace pagelab::gui
