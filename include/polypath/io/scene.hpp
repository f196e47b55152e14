/// \file
/// What a picture shows around the solutions.
#pragma once

#include <numbers>

#include <polypath/graph/grid_map.hpp>
#include <polypath/io/report.hpp>

namespace polypath::io {

/// The setting of a picture, in the coordinates of `place::at`, where y points down. If the places
/// have no positions, the routes are drawn as a diagram.
struct scene {
  std::string title{};                        ///< The heading.
  std::optional<grid_map> map{};              ///< Obstacles.
  std::vector<std::array<point, 2>> roads{};  ///< Lines to draw behind the routes.
  std::vector<double> radii{};                ///< Each agent's radius, if they are discs.
  std::vector<std::vector<point>> goals{};    ///< Each agent's goals; by default, where it ends.
  bool vanish = false;                        ///< Whether agents are gone after they arrive.
};

/// Turns coordinates in which y points up into those of a picture. With `microdegrees` they are
/// longitude and latitude, as in a DIMACS file, and the picture keeps shapes true.
inline std::vector<point> to_picture(std::vector<point> points, bool microdegrees = false) {
  double latitude = 0;
  for (const point at : points) latitude += at.y * 1e-6 / static_cast<double>(points.size());
  const double squeeze =
      microdegrees && std::abs(latitude) < 85 ? std::cos(latitude * std::numbers::pi / 180) : 1;
  for (point& at : points) at = {at.x * squeeze, -at.y};
  return points;
}

}  // namespace polypath::io
