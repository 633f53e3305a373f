#include "gui/paint/frames_painter.h"

#include <algorithm>
#include <cmath>

namespace pagelab::gui {
namespace {

constexpr double kLowestListedFrame = 30;
constexpr double kLowestNamedCell = 20;
constexpr double kFrameNumberWidth = 22;

}  // namespace

FramesPainter::FramesPainter(Canvas& canvas, const Scene& scene, const QRectF& area,
                             Options options)
    : canvas_(&canvas),
      scene_(&scene),
      area_(area),
      options_(std::move(options)),
      frames_(scene.timeline().mmu().frames().size()),
      shown_(frames_) {
  const double row = area.height() / static_cast<double>(frames_);
  list_ = options_.may_list && frames_ <= 10 && row >= kLowestListedFrame;
  if (list_) {
    cell_ = {area.width(), std::min(row, 86.0)};
  } else {
    lay_out_grid();
  }
}

// The largest cells that hold every frame: with names if possible, else as dots.
void FramesPainter::lay_out_grid() {
  constexpr int kSmallestDot = 3;
  std::size_t capacity = 1;
  for (int height = 52; height >= kSmallestDot; --height) {
    cell_ =
        QSizeF(height >= kLowestNamedCell ? canvas_->chip_width(height - 4) + 4 : height, height);
    columns_ = static_cast<std::size_t>(std::max(1.0, area_.width() / cell_.width()));
    capacity = columns_ * static_cast<std::size_t>(std::max(0.0, area_.height() / height));
    if (capacity >= frames_ && cell_.width() <= area_.width()) {
      return;
    }
  }
  capacity = std::max<std::size_t>(capacity, 1);
  const FrameId active = scene_->record().frame;
  first_ = active == kNoFrame ? 0 : index_of(active) / capacity * capacity;
  shown_ = std::min(capacity, frames_ - first_);
}

QString FramesPainter::heading() const {
  if (shown_ < frames_) {
    return Ui::tr("Frames %1–%2").arg(first_).arg(first_ + shown_ - 1);
  }
  return list_ ? Ui::tr("Frames") : Ui::tr("Frames %1–%2").arg(0).arg(frames_ - 1);
}

QRectF FramesPainter::box_of(FrameId frame) const {
  const std::size_t place = index_of(frame) - first_;
  const std::size_t row = place / columns_;
  const QRectF cell(area_.topLeft() + QPointF(cell_.width() * static_cast<double>(place % columns_),
                                              cell_.height() * static_cast<double>(row)),
                    cell_);
  if (list_) {
    return cell.adjusted(kFrameNumberWidth, 0, 0, cell_.height() < 44 ? -3 : -8);
  }
  const double gap = cell_.height() >= kLowestNamedCell ? 4 : std::floor(cell_.height() / 5);
  return cell.adjusted(0, 0, -gap, -gap);
}

QRectF FramesPainter::chip_of(FrameId frame) const {
  const QRectF box = box_of(frame);
  if (!list_) {
    return box;
  }
  const double height = std::clamp(box.height() - 12, 24.0, 60.0);
  const double inset = (box.height() - height) / 2;
  return {box.left() + std::clamp(inset, 4.0, 8.0), box.top() + inset,
          std::min(canvas_->chip_width(height), box.width() - 12), height};
}

QColor FramesPainter::mark_colour() const {
  return scene_->faults() ? canvas_->theme().fault : canvas_->theme().hit;
}

QStringList FramesPainter::notes_on(PageId page) const {
  const Timeline& timeline = scene_->timeline();
  const State& state =
      (scene_->policy_progress() < 1 ? timeline.before() : timeline.after()).policy;
  for (const Group& group : state.groups) {
    const auto item = std::ranges::find(group.items, page, &Item::page);
    if (item == group.items.end() || item->ghost) {
      continue;
    }
    QStringList notes;
    for (std::size_t at = 0; at < std::min(item->labels.size(), group.heading.legends.size());
         ++at) {
      notes << Ui::tr("%1: %2").arg(translated(group.heading.legends[at]), qt(item->labels[at]));
    }
    return notes.isEmpty() && state.groups.size() > 1
               ? QStringList{canvas_->say(group.heading.title)}
               : notes;
  }
  return {};
}

void FramesPainter::draw_listed(FrameId frame) {
  const Theme& theme = canvas_->theme();
  const Frame held = scene_->frame(frame);
  const QRectF box = box_of(frame);
  const Phase marked_from = scene_->faults() ? Phase::choose : Phase::look_up;
  const bool marked = frame == scene_->record().frame && (*scene_)[marked_from] > 0;
  canvas_->text({area_.left(), box.top(), kFrameNumberWidth, box.height()},
                QString::number(index_of(frame)), {.colour = theme.muted, .size = 18});
  canvas_->box(box, theme.well,
               QPen(marked ? mark_colour() : theme.rule, marked ? 2.5 : 1,
                    held.page == kNoPage ? Qt::DashLine : Qt::SolidLine));
  if (held.page == kNoPage) {
    canvas_->text(box, marked ? QString() : Ui::tr("free"),
                  {.colour = theme.muted, .align = Qt::AlignHCenter});
    return;
  }
  const bool victim = held.page == scene_->marked_victim();
  canvas_->chip(chip_of(frame), held.page,
                {.outline = victim ? theme.fault : QColor(), .dirty = held.dirty});

  QRectF beside = box.adjusted(chip_of(frame).right() - box.left() + 10, 0, -4, 0);
  const QString was = Ui::tr("was");
  const double was_width = text_width(was, kSmallText) + 4;
  const bool replaced = marked && scene_->record().victim != kNoPage && (*scene_)[Phase::load] >= 1;
  if (replaced && beside.width() >= 96 + was_width + canvas_->chip_width(26)) {
    take_right(beside, 4);
    const QRectF place = take_right(beside, canvas_->chip_width(26));
    canvas_->chip(centred(place.center(), place.width(), 26), scene_->record().victim,
                  {.outline = theme.fault});
    canvas_->text(take_right(beside, was_width), was, {.colour = theme.fault, .size = kSmallText});
  }
  QStringList notes = options_.with_notes ? notes_on(held.page) : QStringList();
  notes = victim ? QStringList{Ui::tr("victim")}
                 : notes.mid(0, static_cast<qsizetype>(box.height() / 19));
  const auto fits = [&](int size) {
    return std::ranges::all_of(notes, [&](const QString& note) {
      return text_width(note, size, victim) <= beside.width();
    });
  };
  take_top(beside, (box.height() - (19.0 * static_cast<double>(notes.size()))) / 2);
  for (const QString& note : fits(kSmallText) ? notes : QStringList()) {
    canvas_->text(
        take_top(beside, 19), note,
        {victim ? theme.fault : theme.muted, fits(kBodyText) ? kBodyText : kSmallText, victim});
  }
}

void FramesPainter::draw_cell(FrameId frame) {
  const Frame held = scene_->frame(frame);
  const bool marked = frame == scene_->record().frame;
  if (held.page == kNoPage) {
    canvas_->box(box_of(frame), canvas_->theme().well,
                 QPen(marked ? mark_colour() : canvas_->theme().rule, marked ? 2 : 1, Qt::DashLine),
                 5);
  } else {
    canvas_->chip(box_of(frame), held.page,
                  {.outline = marked ? mark_colour() : QColor(),
                   .dirty = held.dirty && cell_.height() >= 26});
  }
}

void FramesPainter::draw_dots() {
  QPainter& painter = canvas_->painter();
  painter.setRenderHint(QPainter::Antialiasing, false);
  for (std::size_t index = first_; index < first_ + shown_; ++index) {
    const PageId page = scene_->frame(frame_at(index)).page;
    painter.fillRect(box_of(frame_at(index)),
                     page == kNoPage ? canvas_->theme().well : page_colour(page));
  }
  painter.setRenderHint(QPainter::Antialiasing);
  if (scene_->record().frame != kNoFrame) {
    canvas_->box(box_of(scene_->record().frame).adjusted(-3, -3, 3, 3), {},
                 QPen(mark_colour(), 2.5), 4);
  }
}

void FramesPainter::draw() {
  const bool dots = !list_ && cell_.height() < kLowestNamedCell;
  if (dots) {
    draw_dots();
  }
  for (std::size_t index = first_; index < first_ + shown_; ++index) {
    const FrameId frame = frame_at(index);
    if (list_) {
      draw_listed(frame);
    } else if (!dots) {
      draw_cell(frame);
    }
    if (options_.on_click && scene_->frame(frame).page != kNoPage) {
      canvas_->hotspot(box_of(frame), options_.tooltip,
                       [click = options_.on_click, frame] { click(frame); });
    }
  }
}

}  // namespace pagelab::gui
