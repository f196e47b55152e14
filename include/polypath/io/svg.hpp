/// \file
/// Draws a result as SVG: the front beside the map.
#pragma once

#include <fmt/format.h>

#include <polypath/io/detail/picture.hpp>

namespace polypath::io {

namespace detail {

/// Okabe and Ito's colours, which readers with a colour-vision deficiency can tell apart.
inline std::string_view svg_colour(std::size_t number) {
  constexpr std::array<std::string_view, 6> colours{"#0072b2", "#d55e00", "#009e73",
                                                    "#cc79a7", "#e69f00", "#56b4e9"};
  return colours.at(number % colours.size());
}

class svg_writer {
 public:
  svg_writer(const report& shown, const scene& setting)
      : shown_(shown), setting_(setting), layout_(shown, setting) {
    const std::size_t count = shown.solutions.size();
    const bool plans = count > 0 && !shown.solutions[0].times.empty();
    const std::size_t wanted = std::min<std::size_t>(count, plans ? 1 : 5);
    for (std::size_t i = 0; i < wanted; ++i)
      chosen_.push_back(i * (count - 1) / std::max<std::size_t>(wanted - 1, 1));
  }

  std::string write() && {
    const bool front = shown_.objectives.size() > 1 && !shown_.solutions.empty();
    left_ = front ? plot_right + 30 : 20;
    scale_ = std::min(map_width / layout_.width(), (bottom + 30 - top) / layout_.height());
    put(R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {0:.0f} {1}" width="{0:.0f}" height="{1}" )"
        R"(font-family="sans-serif" font-size="12" stroke-linejoin="round" stroke-linecap="round">)"
        R"(<rect width="100%" height="100%" fill="#fff"/>)",
        std::max(left_ + layout_.width() * scale_ + 20, 440.0), bottom + 50);
    const std::string outcome =
        shown_.solutions.size() == 1
            ? concat("cost ", fmt::format("{}", fmt::join(shown_.solutions[0].cost, ", ")))
            : concat(shown_.solutions.size(), " solutions");
    put(R"(<text x="20" y="26" font-size="15">{}{}{}, {}</text>)", markup_text(setting_.title),
        setting_.title.empty() ? "" : ": ", outcome, to_string(shown_.status));
    if (front && shown_.objectives.size() <= 3) scatter();
    if (front && shown_.objectives.size() > 3) parallel_coordinates();
    background();
    solutions();
    labels();
    put("</svg>");
    return std::move(out_);
  }

 private:
  static constexpr double top = 50;
  static constexpr double bottom = 400;
  static constexpr double plot_left = 80;
  static constexpr double plot_right = 400;
  static constexpr double map_width = 520;

  /// One objective's values over the front.
  struct axis {
    std::vector<double> shares;  // From 0 at the least to 1 at the most.
    std::string least;
    std::string most;
  };

  template <class... Values>
  void put(fmt::format_string<Values...> format, Values&&... values) {
    out_.append(fmt::format(format, std::forward<Values>(values)...)).append("\n");
  }

  void text(double x, double y, std::string_view anchor, std::string_view words,
            std::string_view more = "") {
    put(R"(<text x="{:.1f}" y="{:.1f}" text-anchor="{}"{}>{}</text>)", x, y, anchor, more,
        markup_text(words));
  }

  [[nodiscard]] axis axis_of(std::size_t objective) const {
    axis made;
    for (const report::solution& each : shown_.solutions) {
      made.shares.push_back(parse_decimal(each.cost[objective]).value_or(decimal{}).value());
    }
    const auto [least, most] = std::minmax_element(made.shares.begin(), made.shares.end());
    made.least =
        shown_.solutions[static_cast<std::size_t>(least - made.shares.begin())].cost[objective];
    made.most =
        shown_.solutions[static_cast<std::size_t>(most - made.shares.begin())].cost[objective];
    const double first = *least;
    const double range = *most - first;
    for (double& share : made.shares) share = range > 0 ? (share - first) / range : 0;
    return made;
  }

  static double across(double share) {
    return plot_left + 12 + share * (plot_right - plot_left - 24);
  }
  static double up(double share) { return bottom - 12 - share * (bottom - top - 24); }

  void scatter() {
    const axis x = axis_of(0);
    const axis y = axis_of(1);
    const axis shade = axis_of(shown_.objectives.size() - 1);
    const bool shaded = shown_.objectives.size() == 3;
    put(R"(<path d="M{} {}V{}H{}" fill="none" stroke="#444"/>)", plot_left, top, bottom,
        plot_right);
    text(across(0), bottom + 16, "middle", x.least);
    text(across(1), bottom + 16, "middle", x.most);
    text(plot_left - 6, up(0) + 4, "end", y.least);
    text(plot_left - 6, up(1) + 4, "end", y.most);
    text(across(0.5), bottom + 32, "middle", shown_.objectives[0].name);
    text(-up(0.5), plot_left - 30, "middle", shown_.objectives[1].name,
         R"x( transform="rotate(-90)")x");
    if (shaded)
      text(plot_right, top + 10, "end",
           concat(shown_.objectives[2].name, ": ", shade.least, " dark, ", shade.most, " light"));
    for (std::size_t i = 0; i < x.shares.size(); ++i) {
      put(R"(<circle cx="{:.1f}" cy="{:.1f}" r="{}" fill="#{:02x}{:02x}{:02x}"/>)",
          across(x.shares[i]), up(y.shares[i]), x.shares.size() > 300 ? 1.5 : 3.5,
          grey(shaded, shade.shares[i]), grey(shaded, shade.shares[i]),
          grey(shaded, shade.shares[i]));
    }
    for (std::size_t k = 0; k < chosen_.size(); ++k) {
      put(R"(<circle cx="{:.1f}" cy="{:.1f}" r="6.5" fill="{}" stroke="#fff"/>)",
          across(x.shares[chosen_[k]]), up(y.shares[chosen_[k]]), svg_colour(k));
    }
  }

  static int grey(bool shaded, double share) {
    return shaded ? 30 + static_cast<int>(180 * share) : 130;
  }

  void parallel_coordinates() {
    std::vector<std::string> lines(shown_.solutions.size());
    for (std::size_t k = 0; k < shown_.objectives.size(); ++k) {
      const axis values = axis_of(k);
      const double x = 40 + (plot_right - 50) * static_cast<double>(k) /
                                static_cast<double>(shown_.objectives.size() - 1);
      put(R"(<path d="M{:.1f} {}V{}" stroke="#444"/>)", x, up(0), up(1));
      text(x, up(1) - 6, "middle", values.most);
      text(x, up(0) + 16, "middle", values.least);
      text(x, bottom + (k % 2 == 0 ? 22 : 36), "middle", shown_.objectives[k].name);
      for (std::size_t i = 0; i < lines.size(); ++i)
        lines[i] += fmt::format("{:.1f},{:.1f} ", x, up(values.shares[i]));
    }
    const double opacity = std::clamp(30 / static_cast<double>(lines.size()), 0.03, 0.6);
    for (const std::string& line : lines)
      put(R"(<polyline points="{}" fill="none" stroke="#777" opacity="{:.2f}"/>)", line, opacity);
    for (std::size_t k = 0; k < chosen_.size(); ++k) stroke(lines[chosen_[k]], svg_colour(k), 2.5);
  }

  [[nodiscard]] point on_page(point at) const {
    return {left_ + (at.x - layout_.low.x) * scale_, top + (at.y - layout_.low.y) * scale_};
  }

  [[nodiscard]] std::string segment(point from, point to) const {
    return fmt::format("M{:.1f} {:.1f}L{:.1f} {:.1f}", on_page(from).x, on_page(from).y,
                       on_page(to).x, on_page(to).y);
  }

  void stroke(std::string_view points, std::string_view colour, double width) {
    put(R"(<polyline points="{}" fill="none" stroke="{}" stroke-width="{:.1f}"/>)", points, colour,
        width);
  }

  void background() {
    const std::string area = fmt::format(R"(x="{}" y="{}" width="{:.1f}" height="{:.1f}")", left_,
                                         top, layout_.width() * scale_, layout_.height() * scale_);
    put(R"(<clipPath id="view"><rect {0}/></clipPath><rect {0} fill="#f7f7f4" stroke="#ccc"/>)",
        area);
    std::string path;
    for (const auto& [x, y, length] : layout_.obstacle_runs(setting_))
      path += fmt::format("M{} {}h{}v1h-{}z", x, y, length, length);
    put(R"x(<path d="{}" transform="translate({} {}) scale({})" fill="#555" shape-rendering="crispEdges"/>)x",
        path, left_, top, scale_);
    path.clear();
    for (const auto& [from, to] : layout_.roads) path += segment(from, to);
    put(R"x(<path d="{}" stroke="#d2d2cd" stroke-width="{}" clip-path="url(#view)"/>)x", path,
        layout_.roads.size() > 2000 ? 0.4 : 1.5);
  }

  void disc(point at, double radius, std::string_view fill, std::string_view rim) {
    put(R"(<circle cx="{:.1f}" cy="{:.1f}" r="{:.1f}" fill="{}" stroke="{}"/>)", on_page(at).x,
        on_page(at).y, radius, fill, rim);
  }

  [[nodiscard]] std::string points_of(const std::vector<std::uint32_t>& path) const {
    std::string points;
    for (const std::uint32_t step : path)
      points +=
          fmt::format("{:.1f},{:.1f} ", on_page(layout_.at[step]).x, on_page(layout_.at[step]).y);
    return points;
  }

  void solutions() {
    if (chosen_.empty() || shown_.solutions[0].paths.empty()) return;
    const report::solution& first = shown_.solutions[0];
    if (first.times.empty()) {
      routes();
      return;
    }
    for (std::size_t a = 0; a < first.paths.size(); ++a)
      stroke(points_of(first.paths[a]), svg_colour(a), std::min(2.5, scale_ / 5 + 0.3));
    for (std::size_t a = 0; a < first.paths.size(); ++a) {
      const double radius = layout_.radius_of(setting_, a) * scale_;
      for (const point goal : picture::goals_of(setting_, a, layout_.at[first.paths[a].back()]))
        disc(goal, radius, "none", svg_colour(a));
      disc(layout_.at[first.paths[a][0]], radius, svg_colour(a), "none");
    }
  }

  /// All routes faintly, and a few in the colours of their points on the front.
  void routes() {
    std::string all;
    for (std::size_t from = 0; from < layout_.next.size(); ++from) {
      for (const std::uint32_t to : layout_.next[from])
        all += segment(layout_.at[from], layout_.at[to]);
    }
    put(R"(<path d="{}" stroke="#888" stroke-width="1.2"/>)", all);
    for (std::size_t k = 0; k < chosen_.size(); ++k) {
      const double width =
          (layout_.at.size() > 100 ? 0.7 : 1.8) * static_cast<double>(chosen_.size() - k) + 0.6;
      stroke(points_of(shown_.solutions[chosen_[k]].paths[0]), svg_colour(k), width);
    }
    const std::vector<std::uint32_t>& path = shown_.solutions[0].paths[0];
    disc(layout_.at[path.front()], 6, "#222", "#fff");
    disc(layout_.at[path.back()], 6, "#fff", "#222");
  }

  void labels() {
    for (std::size_t i = 0; i < layout_.at.size() && layout_.at.size() <= 60; ++i) {
      if (shown_.places[i].name.empty()) continue;
      text(on_page(layout_.at[i]).x, on_page(layout_.at[i]).y - 10, "middle", shown_.places[i].name,
           R"( stroke="#f7f7f4" stroke-width="3" paint-order="stroke")");
    }
  }

  const report& shown_;
  const scene& setting_;
  picture layout_;
  std::vector<std::size_t> chosen_;
  double left_ = 0;
  double scale_ = 1;
  std::string out_;
};

}  // namespace detail

/// The front as a plot, with parallel coordinates beyond three objectives; and on the map, up to
/// five routes spread over the front, or the first plan.
inline std::string to_svg(const report& shown, const scene& setting = {}) {
  return detail::svg_writer(shown, setting).write();
}

}  // namespace polypath::io
