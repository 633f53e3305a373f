#pragma once

#include <QWidget>
#include <vector>

#include "gui/model/app_state.h"

namespace pagelab::gui {

class Banner;
class ChartView;
class HistoryView;
class LaneView;
class MessageBar;
class NoteStrip;
class PolicyView;
class QuizView;
class StageView;

/// Arranges the panels for the mode: one policy, a comparison or the quiz.
class Board final : public QWidget {
 public:
  Board(AppState& state, QWidget* parent);

  [[nodiscard]] ChartView& chart() const { return *chart_; }

 private:
  void resizeEvent(QResizeEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;

  void arrange();
  void arrange_single(QRectF area);
  void arrange_compared(QRectF area);
  void place(QWidget* panel, const QRectF& area);

  AppState* state_;
  Banner* banner_;
  NoteStrip* note_;
  StageView* stage_;
  PolicyView* policy_;
  std::vector<LaneView*> lanes_;
  HistoryView* history_;
  ChartView* chart_;
  QuizView* quiz_;
  MessageBar* message_;
  std::vector<QWidget*> placed_;
  double policy_height_ = 0;
};

}  // namespace pagelab::gui
