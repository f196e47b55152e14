/// \file
/// Where a map's cells lie in the world.
#pragma once

#include <algorithm>
#include <cmath>

#include <polypath/graph/grid_map.hpp>

namespace polypath::io {

/// Converts between cells, whose rows count from the top, and metres, in which y points up.
struct map_frame {
  double resolution = 1;  ///< The side of a cell, in metres.
  point origin{};         ///< The outer corner of the lower left cell.
  double yaw = 0;         ///< The map's rotation about that corner, anticlockwise, in radians.
  int height = 0;         ///< The number of rows.

  /// The centre of a cell.
  [[nodiscard]] point to_metres(cell at) const {
    const double x = (at.x + 0.5) * resolution;
    const double y = (height - at.y - 0.5) * resolution;
    return {origin.x + x * std::cos(yaw) - y * std::sin(yaw),
            origin.y + x * std::sin(yaw) + y * std::cos(yaw)};
  }

  /// The cell that holds a point. It may be off the map.
  [[nodiscard]] cell to_cell(point at) const {
    const double x = at.x - origin.x;
    const double y = at.y - origin.y;
    // The nudge keeps a point on a cell's edge in that cell, whichever way the quotient rounds.
    const auto count = [&](double metres) {
      return static_cast<int>(
          std::fmin(std::fmax(std::floor(metres / resolution + 1e-9), -1), grid_map::max_cells));
    };
    return {count(x * std::cos(yaw) + y * std::sin(yaw)),
            height - 1 - count(y * std::cos(yaw) - x * std::sin(yaw))};
  }
};

}  // namespace polypath::io
