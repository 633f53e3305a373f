#pragma once

// Places any policy's State in a rectangle. It knows shapes, and no policy.

#include <optional>
#include <vector>

#include "gui/paint/canvas.h"
#include "replacement/state.h"

namespace pagelab::gui {

inline constexpr double kGroupTitleHeight = 26;
inline constexpr double kLabelHeight = 19;
inline constexpr double kGaugeHeight = 42;

struct PlacedItem {
  const Item* item;
  QRectF chip;
  double slot_width;  ///< The room for its labels.
};

struct PlacedGroup {
  const Group* group;
  QRectF area;  ///< With the title.
  std::vector<PlacedItem> items{};
  std::optional<QRectF> gap{};  ///< Where items are left out.
  std::size_t label_rows = 0;
  int label_size = kBodyText;
  double gutter = 0;  ///< For the legends; 0 if they go in the title.
  bool shows_ends = false;

  // A ring that is drawn as a dial.
  double radius = 0;
  QPointF centre{};
  double hand_turns = 0;  ///< Clockwise from the top, from 0 to 1.
};

struct StateLayout {
  std::vector<PlacedGroup> groups;
  std::vector<QRectF> gauges;
};

/// The result points into `state`.
[[nodiscard]] StateLayout lay_out_state(const Canvas& canvas, const State& state,
                                        std::size_t frames, const QRectF& area);
[[nodiscard]] double wanted_height(const State& state, std::size_t frames);

}  // namespace pagelab::gui
