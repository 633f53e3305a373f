#include "gui/views/stage_view.h"

#include <algorithm>

#include "gui/dialogs/bytes_dialog.h"
#include "gui/paint/address_strip.h"
#include "gui/paint/traffic.h"

namespace pagelab::gui {
namespace {

constexpr double kStageHeading = 26;
constexpr double kStageCaptions = 20;

QRectF heading_above(const QRectF& column) {
  return {column.left() + 4, column.top() - kStageCaptions - kStageHeading, column.width() - 4,
          kStageHeading};
}

// Down from a field of the address, along, and down again to a column's heading.
void link_down(Canvas& canvas, const QRectF& field, const QRectF& heading, bool reversed) {
  const QPointF top(field.center().x(), field.bottom() + 1);
  const QPointF bottom(heading.left() + 18, heading.top() + 3);
  const double across = top.y() + (reversed ? 13 : 6);
  QPolygonF corners{top, {top.x(), across}, {bottom.x(), across}, bottom};
  if (reversed) {
    std::reverse(corners.begin(), corners.end());
  }
  QPainterPath path;
  path.addPolygon(corners);
  canvas.arrow(path, canvas.theme().muted);
}

}  // namespace

StageView::StageView(AppState& state, QWidget* parent)
    : Panel(state, "stage", Ui::tr("Stage"), Ui::tr("The page table, the frames and the disk"),
            parent) {
  repaint_on_every_move();
  connect(&state.session, &Session::changed, this, [this] { previews_.clear(); });
  connect(&state.session, &Session::step_changed, this, [this] { previews_.clear(); });
}

StageView::Columns StageView::columns_in(const Canvas& canvas, const PageRows& rows,
                                         QRectF area) const {
  const double chip = canvas.chip_width(rows.chip_height());
  const bool has_tlb = session().timeline().mmu().tlb().capacity() != 0;
  const double tlb = has_tlb ? chip + 56 : 0;
  const double tight =
      tlb + (has_tlb ? 24 : 0) + (chip + 96) + 24 + (chip + 60) + 84 + std::max(96.0, chip + 8);
  const double spare = std::max(0.0, area.width() - tight);
  Columns columns;
  if (has_tlb) {
    columns.tlb = take_left(area, tlb);
    take_left(area, 24);
  }
  columns.table = take_left(area, chip + 96 + (spare * 0.12));
  take_left(area, 24 + (spare * 0.06));
  columns.disk = take_right(area, std::max(96.0, chip + 8) + std::min(spare * 0.22, 110.0));
  columns.lane = take_right(area, 84 + (spare * 0.14));
  columns.frames = area;
  return columns;
}

FramesPainter::Options StageView::frame_options() {
  if (state().quiz.asking()) {
    const bool picks = state().quiz.quiz().question() == Quiz::Question::victim;
    const auto answer = [this](FrameId frame) {
      state().quiz.answer_victim(session().timeline().mmu().frames()[frame].page);
    };
    return {.with_notes = false,
            .tooltip = Ui::tr("Evict this page"),
            .on_click = picks ? answer : std::function<void(FrameId)>()};
  }
  return {.tooltip = Ui::tr("Show its bytes"), .on_click = [this](FrameId frame) {
            BytesDialog::of(state(), window()).show_frame(frame);
          }};
}

QString StageView::preview_of(const Scene& scene, PageId page) {
  constexpr std::uint32_t kLargestPreviewed = 1U << 16;
  const bool before =
      page == scene.record().victim && scene.record().writeback && scene[Phase::write_back] < 1;
  const auto [entry, added] = previews_.try_emplace({page, before});
  if (added && session().trace().info.page_size <= kLargestPreviewed) {
    QString& text = entry->second;
    session().attempt([&] {
      const Bytes bytes =
          before ? scene.timeline().overwritten_bytes() : scene.timeline().disk_bytes(page);
      const ByteView start = ByteView(bytes).first(std::min<std::size_t>(24, bytes.size()));
      for (const unsigned char byte : without_trailing_zeros(start)) {
        const bool readable = byte >= ' ' && byte <= '~';
        text +=
            readable ? QString(QChar(byte)) : QString("[%1]").arg(uint{byte}, 2, 16, QChar('0'));
      }
    });
  }
  return entry->second;
}

void StageView::draw_headings(Canvas& canvas, const Scene& scene, const Columns& columns,
                              const FramesPainter& frames) const {
  if (!columns.tlb.isEmpty()) {
    QRectF heading = heading_above(columns.tlb);
    canvas.heading(take_left(heading, text_width(Ui::tr("TLB"), kBodyText, true) + 6),
                   Ui::tr("TLB"));
    const bool hit = scene.record().tlb_hit;
    if (scene.marks_step()) {
      canvas.text(heading, hit ? Ui::tr("hit") : Ui::tr("miss"),
                  {hit ? canvas.theme().hit : canvas.theme().fault, kBodyText, true});
    }
    if (scene.marks_step() && !hit) {
      QPainterPath path(QPointF(columns.tlb.right() + 2, heading.center().y()));
      path.lineTo(columns.table.left() - 2, heading.center().y());
      canvas.arrow(path, canvas.theme().fault);
    }
  }
  canvas.heading(heading_above(columns.table), Ui::tr("Page table"));
  canvas.heading(heading_above(columns.frames).adjusted(-4, 0, columns.lane.width() - 8, 0),
                 frames.heading());
  canvas.heading(heading_above(columns.disk).adjusted(-4, 0, 8, 0), Ui::tr("Disk (SQLite)"));
}

void StageView::draw(Canvas& canvas, QRectF area) {
  const Scene scene(session().timeline(), state().player.moment(), shows_step());
  canvas.card(area);
  area.adjust(12, 6, -12, -6);
  AddressFields address;
  if (session().trace().info.reading.addresses) {
    address = draw_address_strip(canvas, scene, take_top(area, kAddressStripHeight));
    take_top(area, 10);
  }
  take_top(area, kStageHeading + kStageCaptions);
  PageRows rows(scene, area);
  if (columns_in(canvas, rows, area).frames.width() < canvas.chip_width(24) + 34) {
    rows.shrink_chips();
  }
  const Columns columns = columns_in(canvas, rows, area);
  FramesPainter frames(canvas, scene, columns.frames.adjusted(0, 2 - kStageCaptions, 0, 0),
                       frame_options());

  draw_headings(canvas, scene, columns, frames);
  if (!columns.tlb.isEmpty()) {
    draw_tlb(canvas, scene, rows, columns.tlb);
  }
  draw_page_table(canvas, scene, rows, columns.table);
  frames.draw();
  draw_disk(canvas, scene, rows, columns.disk,
            [&](PageId page) { return preview_of(scene, page); });
  for (const PageId page : rows.pages()) {
    canvas.hotspot(rows.row(page, columns.disk), Ui::tr("Show its bytes"),
                   [this, page] { BytesDialog::of(state(), window()).show_disk_page(page); });
  }
  if (!address.page.isEmpty()) {
    link_down(canvas, address.page,
              heading_above(columns.tlb.isEmpty() ? columns.table : columns.tlb), false);
  }
  if (!address.frame.isEmpty()) {
    link_down(canvas, address.frame, heading_above(columns.frames), true);
  }
  draw_traffic(canvas, scene, {frames, rows, columns.table, columns.lane, columns.disk});
}

}  // namespace pagelab::gui
