#pragma once

#include "emulator/teaching/quiz.h"
#include "gui/model/player.h"

namespace pagelab::gui {

/// Runs the quiz on the selected policy: asks, takes the answers, then lets the step be shown.
class QuizMaster : public QObject {
  Q_OBJECT

 public:
  QuizMaster(Session& session, Player& player);

  [[nodiscard]] bool active() const { return active_; }
  /// While a question is open, nothing may show the step or the policy's state.
  [[nodiscard]] bool asking() const { return active_ && quiz_.question() != Quiz::Question::none; }
  [[nodiscard]] const Quiz& quiz() const { return quiz_; }
  /// How the answers about this step went.
  struct Feedback {
    QString text;
    bool right;
  };
  [[nodiscard]] const std::vector<Feedback>& feedback() const { return feedback_; }
  /// The start of a page's name, typed so far.
  [[nodiscard]] const QString& typed() const { return typed_; }

  void set_active(bool active);
  void restart();
  /// From the reason to the next question.
  void next();

  void answer_outcome(bool fault);
  void answer_victim(PageId victim);
  /// H, F, or a page's name. Returns whether the key was for the quiz.
  bool press(int key, const QString& text);

 signals:
  void changed();

 private:
  void ask();
  void judge(const QString& if_right, const QString& if_wrong);
  void type_name(int key, const QString& text);

  Session* session_;
  Player* player_;
  Quiz quiz_;
  std::size_t quizzed_ = 0;
  bool active_ = false;
  bool left_policys_path_ = false;
  std::vector<Feedback> feedback_;
  QString typed_;
};

}  // namespace pagelab::gui
