#pragma once

#include <QWidget>

#include "gui/model/app_state.h"
#include "gui/paint/canvas.h"

namespace pagelab::gui {

/// A view that draws itself from the AppState, in unscaled pixels.
class Panel : public QWidget {
 public:
  /// `id` is for tests; `name` and `help` are for people.
  Panel(AppState& state, const char* id, const QString& name, const QString& help, QWidget* parent);

  [[nodiscard]] const Drawn& drawn() const { return drawn_; }

 protected:
  virtual void draw(Canvas& canvas, QRectF area) = 0;

  [[nodiscard]] AppState& state() const { return *state_; }
  [[nodiscard]] Session& session() const { return state_->session; }
  /// Whether to mark what the current step did. Not at step 0, nor while the quiz asks of the next.
  [[nodiscard]] bool shows_step() const { return session().step() > 0 && !state_->quiz.asking(); }
  [[nodiscard]] QPointF unscaled(QPointF position) const { return position / state_->look.scale(); }
  void repaint_on_every_move();

  bool event(QEvent* event) override;
  void paintEvent(QPaintEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;

 private:
  [[nodiscard]] const Drawn::Hotspot* hotspot_at(QPointF position) const;

  AppState* state_;
  Drawn drawn_;
};

}  // namespace pagelab::gui
