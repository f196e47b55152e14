// The layout that the SVG and the HTML writer share.
#pragma once

#include <polypath/graph/detail/sweep.hpp>
#include <polypath/io/scene.hpp>

namespace polypath::io::detail {

using polypath::detail::centre;

/// For the text of an element, or an attribute's value.
inline std::string markup_text(std::string_view text) {
  std::string escaped;
  for (const char next : printable(text)) {
    const bool special = std::string_view("&<>\"'").find(next) != std::string_view::npos;
    escaped += special ? concat("&#", int{next}, ";") : std::string(1, next);
  }
  return escaped;
}

class picture {
 public:
  /// By place.
  std::vector<point> at;
  /// The part of the plane that is shown.
  point low{};
  point high{1, 1};
  /// Those within the view, each once.
  std::vector<std::array<point, 2>> roads;
  /// By place: the places that some path goes on to.
  std::vector<std::vector<std::uint32_t>> next;

  picture(const report& shown, const scene& setting) : at(shown.places.size()), next(at.size()) {
    for (const report::solution& each : shown.solutions) {
      for (const std::vector<std::uint32_t>& path : each.paths) link(path);
    }
    for (std::size_t i = 0; i < at.size(); ++i) at[i] = shown.places[i].at.value_or(point{});
    const auto placed = [](const place& each) { return each.at.has_value(); };
    if (!std::all_of(shown.places.begin(), shown.places.end(), placed)) draw_as_diagram(shown);
    frame(setting);
    for (const auto& [a, b] : setting.roads) {
      if (shows(a) || shows(b)) roads.push_back({std::min(a, b), std::max(a, b)});
    }
    std::sort(roads.begin(), roads.end());
    roads.erase(std::unique(roads.begin(), roads.end()), roads.end());
  }

  [[nodiscard]] double width() const { return high.x - low.x; }
  [[nodiscard]] double height() const { return high.y - low.y; }

  /// The blocked cells in view, as runs along the rows: x and y from the view's corner, and length.
  [[nodiscard]] std::vector<std::array<int, 3>> obstacle_runs(const scene& setting) const {
    const cell corner{static_cast<int>(std::ceil(low.x)), static_cast<int>(std::ceil(low.y))};
    std::vector<std::array<int, 3>> runs;
    for (std::size_t i = 0; setting.map && i < setting.map->size(); ++i) {
      const cell here = setting.map->cell_at(i);
      if (!setting.map->is_blocked(here) || !shows(centre(here))) continue;
      if (here.x == corner.x || !setting.map->is_blocked({here.x - 1, here.y}))
        runs.push_back({here.x - corner.x, here.y - corner.y, 0});
      ++runs.back()[2];
    }
    return runs;
  }

  static std::vector<point> goals_of(const scene& setting, std::size_t agent, point end) {
    return agent < setting.goals.size() ? setting.goals[agent] : std::vector{end};
  }

  /// Agents in lock step have no size, so they get one that fits a cell.
  [[nodiscard]] double radius_of(const scene& setting, std::size_t agent) const {
    if (agent < setting.radii.size()) return setting.radii[agent];
    return setting.map ? 0.38 : std::max(width(), height()) / 70;
  }

 private:
  void link(const std::vector<std::uint32_t>& path) {
    for (std::size_t i = 1; i < path.size(); ++i) {
      std::vector<std::uint32_t>& known = next[path[i - 1]];
      if (std::find(known.begin(), known.end(), path[i]) == known.end()) known.push_back(path[i]);
    }
  }

  [[nodiscard]] bool shows(point p) const {
    return p.x >= low.x && p.x <= high.x && p.y >= low.y && p.y <= high.y;
  }

  /// Across: how far along its paths a place lies. Down: which solutions pass it.
  void draw_as_diagram(const report& shown) {
    std::vector<double> visits(at.size());
    at.assign(at.size(), {});
    const auto count = static_cast<double>(shown.solutions.size());
    for (double row = 0.5; const report::solution& each : shown.solutions) {
      for (const std::vector<std::uint32_t>& path : each.paths) {
        for (std::size_t i = 0; i < path.size(); ++i) {
          at[path[i]].x +=
              1.5 * static_cast<double>(i) / std::max(static_cast<double>(path.size()) - 1, 1.0);
          at[path[i]].y += row / count;
          ++visits[path[i]];
        }
      }
      ++row;
    }
    for (std::size_t i = 0; i < at.size(); ++i)
      at[i] = {at[i].x / std::max(visits[i], 1.0), at[i].y / std::max(visits[i], 1.0)};
  }

  /// A robot's map often has a wide border of unknown cells, which is left out.
  void frame_map(const grid_map& map) {
    low = centre({map.width(), map.height()});
    high = {};
    for (std::size_t i = 0; i < map.size(); ++i) {
      if (map.is_free(map.cell_at(i))) include(centre(map.cell_at(i)));
    }
    constexpr double border = 3.5;
    low = {std::max(std::min(low.x, high.x) - border, -0.5),
           std::max(std::min(low.y, high.y) - border, -0.5)};
    high = {std::min(high.x + border, map.width() - 0.5),
            std::min(high.y + border, map.height() - 0.5)};
  }

  void include(point p) {
    low = {std::min(low.x, p.x), std::min(low.y, p.y)};
    high = {std::max(high.x, p.x), std::max(high.y, p.y)};
  }

  /// A road network is shown only around the routes.
  void frame(const scene& setting) {
    if (setting.map) {
      frame_map(*setting.map);
      return;
    }
    if (at.empty()) return;
    low = high = at[0];
    for (const point p : at) include(p);
    const double size = std::max(width(), height()) > 0 ? std::max(width(), height()) : 1;
    const point margin{std::max(0.12 * size, (0.8 * size - width()) / 2),
                       std::max(0.12 * size, (0.7 * size - height()) / 2)};
    low = {low.x - margin.x, low.y - margin.y};
    high = {high.x + margin.x, high.y + margin.y};
  }
};

}  // namespace polypath::io::detail
