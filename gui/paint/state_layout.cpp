#include "gui/paint/state_layout.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace pagelab::gui {
namespace {

constexpr std::size_t kMostOnDial = 12;
constexpr double kSmallestChip = 26;
constexpr double kChipGap = 6;
constexpr double kColumnGap = 14;
constexpr double kGapWidth = 20;

/// How much room each part is given.
struct Density {
  double chip;
  bool paired;  ///< Two groups to a row.
  bool ends = true;
  std::size_t most_labels = 3;
  double dial = 0;  ///< A dial's height; 0 draws a ring as a row.
};

bool is_dial(const Group& group, std::size_t frames, const Density& density) {
  return group.heading.shape == Shape::ring && std::max(frames, group.size) <= kMostOnDial &&
         density.dial > 0;
}

bool has_ends(const Group& group) {
  return !group.heading.first_end.empty() || !group.heading.last_end.empty();
}

double group_height(const Group& group, std::size_t frames, const Density& density) {
  if (is_dial(group, frames, density)) {
    return kGroupTitleHeight + density.dial;
  }
  const std::size_t rows = std::min(group.heading.legends.size(), density.most_labels) +
                           (density.ends && has_ends(group) ? 1 : 0);
  return kGroupTitleHeight + density.chip + (kLabelHeight * static_cast<double>(rows)) + 6;
}

double row_height(const State& state, std::size_t first, std::size_t frames,
                  const Density& density) {
  const std::size_t last = std::min(first + (density.paired ? 1 : 0), state.groups.size() - 1);
  return std::max(group_height(state.groups[first], frames, density),
                  group_height(state.groups[last], frames, density));
}

double total_height(const State& state, std::size_t frames, const Density& density) {
  double height = kGaugeHeight * static_cast<double>(state.gauges.size());
  for (std::size_t first = 0; first < state.groups.size(); first += density.paired ? 2 : 1) {
    height += row_height(state, first, frames, density);
  }
  return height;
}

Density roomiest(const State& state) {
  return {.chip = state.groups.size() == 1 ? 48.0 : 36.0,
          .paired = state.groups.size() > 2,
          .dial = 190};
}

// Gives up, in turn: size, a row for each group, the dial, the names of the ends, the labels.
Density densest_needed(const State& state, std::size_t frames, double height) {
  Density density = roomiest(state);
  const auto fits = [&] { return total_height(state, frames, density) <= height; };
  const auto shrink_to_fit = [&] {
    while (!fits() && density.chip > kSmallestChip) {
      density.chip -= 2;
      density.dial = std::max(frames <= 6 ? 110.0 : 160.0, density.dial - 8);
    }
  };
  shrink_to_fit();
  if (!fits() && !density.paired) {
    density = roomiest(state);
    density.paired = true;
    shrink_to_fit();
  }
  density.dial = fits() ? density.dial : 0;
  density.ends = fits();
  while (!fits() && density.most_labels > 0) {
    --density.most_labels;
  }
  return density;
}

void place_on_dial(const Canvas& canvas, PlacedGroup& placed, std::size_t frames) {
  const Group& group = *placed.group;
  const QRectF area = placed.area.adjusted(0, kGroupTitleHeight, 0, -2);
  const auto places = static_cast<double>(std::max(frames, group.items.size()));
  const double chip = std::clamp(area.height() * 1.7 / std::max(places, 6.5), kSmallestChip, 44.0);
  placed.radius = (area.height() - chip) / 2;
  placed.centre = area.center();
  placed.label_rows = group.heading.legends.size();
  // Wide names need a wide dial, so it may be an ellipse.
  const double stretch =
      std::min(canvas.chip_width(chip) / chip,
               std::max(1.0, (area.width() / 2 - canvas.chip_width(chip)) / placed.radius));
  for (std::size_t index = 0; index < group.items.size(); ++index) {
    const double turns = static_cast<double>(index) / places;
    const double angle = 2 * std::numbers::pi * turns;
    const QPointF centre =
        placed.centre + (QPointF(std::sin(angle) * stretch, -std::cos(angle)) * placed.radius);
    placed.items.push_back(
        {&group.items[index], centred(centre, canvas.chip_width(chip), chip), 0});
    placed.hand_turns = group.items[index].page == group.heading.hand ? turns : placed.hand_turns;
  }
}

double widest_label(const PlacedGroup& placed) {
  QString longest;
  for (const Item& item : placed.group->items) {
    for (std::size_t row = 0; row < std::min(placed.label_rows, item.labels.size()); ++row) {
      longest = qt(item.labels[row]).size() > longest.size() ? qt(item.labels[row]) : longest;
    }
  }
  return text_width(longest.replace('1', '0'), kSmallText) + 2;
}

double gutter_for(const PlacedGroup& placed) {
  double widest = 0;
  for (std::size_t row = 0; row < placed.label_rows; ++row) {
    widest = std::max(widest,
                      text_width(translated(placed.group->heading.legends[row]), kSmallText) + 8);
  }
  return placed.area.width() >= 330 ? std::min(widest, 110.0) : 0;
}

void place_in_row(const Canvas& canvas, PlacedGroup& placed, const Density& density) {
  const Group& group = *placed.group;
  placed.label_rows = std::min(group.heading.legends.size(), density.most_labels);
  placed.shows_ends = density.ends && has_ends(group);
  placed.gutter = gutter_for(placed);
  const double room = placed.area.width() - placed.gutter + kChipGap;
  const double label = std::min(widest_label(placed), (room - kGapWidth) / 2 - kChipGap);
  const auto slot_for = [&](double height) {
    return std::max(canvas.chip_width(height), label) + kChipGap;
  };
  double chip = density.chip;
  while (chip > kSmallestChip && slot_for(chip) * static_cast<double>(group.size) > room) {
    chip -= 2;
  }
  const double slot = std::min(slot_for(chip), room);
  placed.label_size = (label * kBodyText / kSmallText) + 4 <= slot ? kBodyText : kSmallText;
  const bool all_fit =
      slot * static_cast<double>(group.size) <= room && group.size == group.items.size();
  const std::size_t shown =
      all_fit ? group.size
              : std::min(group.items.size(),
                         static_cast<std::size_t>(std::max(1.0, (room - kGapWidth) / slot)));
  // Policies put the next victim last, so that end gets any odd place.
  const std::size_t leading =
      all_fit ? shown : (shown + (group.heading.shape == Shape::ring ? 1 : 0)) / 2;
  const auto hand = std::ranges::find(group.items, group.heading.hand, &Item::page);
  const bool from_hand =
      !all_fit && group.heading.shape == Shape::ring && hand != group.items.end();
  const auto start = static_cast<std::size_t>(from_hand ? hand - group.items.begin() : 0);

  QRectF rest(placed.area.left() + placed.gutter,
              placed.area.top() + kGroupTitleHeight + ((density.chip - chip) / 2), room, chip);
  for (std::size_t place = 0; place <= shown; ++place) {
    if (place == leading && !all_fit) {
      placed.gap = take_left(rest, kGapWidth).translated(-kChipGap / 2, 0);
    }
    if (place < shown) {
      const std::size_t index =
          start + (place < leading ? place : group.items.size() - shown + place);
      const QRectF cell = take_left(rest, slot).adjusted(0, 0, -kChipGap, 0);
      placed.items.push_back(
          {&group.items[index % group.items.size()],
           centred(cell.center(), std::min(canvas.chip_width(chip), cell.width()), chip), slot});
    }
  }
}

}  // namespace

double wanted_height(const State& state, std::size_t frames) {
  return total_height(state, frames, roomiest(state));
}

StateLayout lay_out_state(const Canvas& canvas, const State& state, std::size_t frames,
                          const QRectF& area) {
  const Density density = densest_needed(state, frames, area.height());
  StateLayout layout;
  QRectF rest = area;
  QRectF row;
  for (std::size_t index = 0; index < state.groups.size(); ++index) {
    const bool starts_row = !density.paired || index % 2 == 0;
    if (starts_row) {
      row = take_top(rest, row_height(state, index, frames, density));
    }
    if (row.bottom() > area.bottom() + 6) {
      return layout;
    }
    const bool halves = density.paired && starts_row && index + 1 < state.groups.size();
    PlacedGroup placed{&state.groups[index],
                       halves ? take_left(row, (row.width() - kColumnGap) / 2) : row};
    take_left(row, kColumnGap);
    if (is_dial(state.groups[index], frames, density)) {
      place_on_dial(canvas, placed, frames);
    } else {
      place_in_row(canvas, placed, density);
    }
    layout.groups.push_back(std::move(placed));
  }
  while (layout.gauges.size() < state.gauges.size() && rest.height() >= kGaugeHeight - 6) {
    layout.gauges.push_back(take_top(rest, kGaugeHeight));
  }
  return layout;
}

}  // namespace pagelab::gui
