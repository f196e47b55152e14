#include "map_input.hpp"

#include <cmath>
#include <numbers>

#include <polypath/graph/clearance.hpp>

#include "number_list.hpp"
#include "read_files.hpp"

namespace cli {

namespace io = polypath::io;
using polypath::cell;

map_input::map_input(const route_arguments& arguments, const io::text_options& text) {
  map = read_any_map(arguments.map, text, arguments.unknown == "free", frame_);
  radius_ = arguments.radius / cell_size();
  choose_motions(arguments, text);
}

void map_input::choose_motions(const route_arguments& arguments, const io::text_options& text) {
  std::vector<double> angles;  // Anticlockwise in a picture of the map.
  if (!arguments.primitives.empty()) {
    primitives = read_primitives(arguments.primitives, text, radius_, frame_, angles);
  } else if (arguments.lattice) {
    primitives = polypath::standard_primitives(radius_);
    for (int heading = 0; heading < 8; ++heading) angles.push_back(-heading * std::numbers::pi / 4);
  } else {
    primitives = polypath::grid_primitives({.neighbors = arguments.neighbors, .radius = radius_});
  }
  for (const double angle : angles) {
    const double degrees = (frame_ ? angle + frame_->yaw : -angle) * 180 / std::numbers::pi;
    headings_.push_back(std::round(100 * (degrees - 360 * std::floor(degrees / 360 + 1e-9))) / 100 +
                        0.0);
  }
}

int map_input::nearest_heading(double degrees) const {
  const auto nearer = [&](double a, double b) {
    return std::abs(std::remainder(a - degrees, 360)) < std::abs(std::remainder(b - degrees, 360));
  };
  return static_cast<int>(std::min_element(headings_.begin(), headings_.end(), nearer) -
                          headings_.begin());
}

std::vector<polypath::pose> map_input::poses(std::string_view flag, const std::string& text) const {
  const std::vector<decimal> numbers = number_list(flag, text);
  if (numbers.size() != 2 && !(numbers.size() == 3 && is_lattice())) {
    reject(flag, " must be X,Y", is_lattice() ? " or X,Y,DEGREES" : " (a heading needs --lattice)",
           ", not ", text);
  }
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    if (numbers[i].overflow || std::abs(numbers[i].value()) > 1e9)
      reject(flag, " ", text, " is off the map");
    if (!frame_ && i < 2 && numbers[i].places != 0)
      reject(flag, " ", text, " must be a column and a row");
  }
  const polypath::point given{numbers[0].value(), numbers[1].value()};
  const cell at =
      frame_ ? frame_->to_cell(given) : cell{static_cast<int>(given.x), static_cast<int>(given.y)};
  if (!map.contains(at)) reject(flag, " ", text, " is off the map");
  if (!map.is_free(at))
    reject(flag, " ", text, " is on an obstacle", frame_ ? " or an unknown cell" : "");
  if (!polypath::grid_graph(map).fits(at, at, radius_))
    reject(flag, " ", text, " is within --radius of an obstacle");
  if (numbers.size() == 3) return {{at.x, at.y, nearest_heading(numbers[2].value())}};

  // The first pose, which is the start's, faces along the x axis.
  std::vector<polypath::pose> all{{at.x, at.y, nearest_heading(0)}};
  for (int heading = 0; heading < std::ssize(headings_); ++heading) {
    if (heading != all[0].heading) all.push_back({at.x, at.y, heading});
  }
  return all;
}

io::place map_input::place_of(const polypath::pose& at) const {
  io::place shown = io::default_place{}(cell{at.x, at.y});
  if (frame_) {
    const polypath::point metres = frame_->to_metres({at.x, at.y});
    shown.numbers = {std::round(metres.x * 1e6) / 1e6, std::round(metres.y * 1e6) / 1e6};
  }
  if (is_lattice()) shown.numbers.push_back(headings_[static_cast<std::size_t>(at.heading)]);
  return shown;
}

}  // namespace cli
