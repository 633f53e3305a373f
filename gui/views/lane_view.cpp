#include "gui/views/lane_view.h"

#include <algorithm>
#include <cmath>

#include "gui/paint/frames_painter.h"
#include "gui/paint/state_painter.h"
#include "gui/paint/story.h"

namespace pagelab::gui {

LaneView::LaneView(AppState& state, std::size_t index, QWidget* parent)
    : Panel(state, "lane", Ui::tr("Compared policy %1").arg(index + 1),
            Ui::tr("This policy's frames, its reason and its state"), parent),
      index_(index) {
  repaint_on_every_move();
}

void LaneView::draw_header(Canvas& canvas, const Timeline& timeline, QRectF area) const {
  if (shows_step()) {
    const bool hit = timeline.record().outcome == Outcome::hit;
    draw_badge(canvas, take_right(area, 78).adjusted(0, 2, 0, -2),
               outcome_word(timeline.record().outcome),
               hit ? canvas.theme().hit : canvas.theme().fault, hit);
    take_right(area, 8);
  }
  const QString title = title_of(timeline.policy());
  const QString faults = faults_text(timeline.after().counters.faults);
  if (text_width(title, kBodyText, true) + text_width(faults, kBodyText, true) + 8 <=
      area.width()) {
    canvas.text(take_right(area, text_width(faults, kBodyText, true) + 4), faults,
                {.bold = true, .align = Qt::AlignRight});
  }
  const int size = text_width(title, 22, true) <= area.width() ? 22 : kBodyText;
  canvas.text(area, title, {canvas.theme().series.at(index_), size, true});
}

void LaneView::draw(Canvas& canvas, QRectF area) {
  if (index_ >= session().run().timelines().size()) {
    return;
  }
  const Timeline& timeline = session().run().timelines()[index_];
  const Moment moment = state().player.moment();
  const Scene scene(timeline, moment, shows_step());
  canvas.card(area);
  area.adjust(12, 8, -12, -4);
  draw_header(canvas, timeline, take_top(area, 32));
  take_top(area, 6);

  const std::size_t frames = timeline.mmu().frames().size();
  const double few_frames_height = area.height() > 290 ? 52 : 42;
  QRectF memory = take_top(area, frames <= 6 ? few_frames_height : 64);
  if (memory.width() > 330) {
    canvas.heading(take_left(memory, 78).adjusted(0, 0, 0, -4), Ui::tr("Frames"));
  }
  FramesPainter painter(canvas, scene, memory, {.may_list = false});
  painter.draw();
  if (scene.faults() && scene[Phase::load] > 0 && scene[Phase::load] < 1) {
    const QRectF chip = painter.chip_of(scene.record().frame);
    canvas.chip(chip.translated(0, -24 * (1 - scene[Phase::load])), scene.record().reference.page,
                {.opacity = scene[Phase::load]});
  }

  // The same for every lane and step, so that nothing jumps.
  const double lines = std::clamp(std::ceil(1150 / area.width()), 3.0,
                                  std::max(3.0, std::floor((area.height() - 110) / 25)));
  const QRectF words = take_top(area, (25 * lines) + 6).adjusted(0, 2, 0, -2);
  if (shows_step()) {
    draw_sentences(canvas, words, timeline, moment, kLargeText, Qt::AlignTop);
  } else {
    canvas.paragraph(words, {{translated(timeline.policy().info.summary)}}, kLargeText, kSmallText,
                     Qt::AlignTop);
  }
  canvas.painter().fillRect(take_top(area, 1), canvas.theme().rule);
  draw_policy_state(canvas, scene, area.adjusted(0, 3, 0, 0));
}

}  // namespace pagelab::gui
