/// \file
/// Writes a result as one interactive page that works offline.
#pragma once

#include <polypath/io/detail/page_markup.hpp>
#include <polypath/io/detail/page_script.hpp>
#include <polypath/io/detail/picture.hpp>
#include <polypath/io/json.hpp>

namespace polypath::io {

namespace detail {

/// The data of a page, as JSON. Coordinates are whole thousandths of a pixel of a 1000-pixel view.
class page_data {
 public:
  page_data(const report& shown, const scene& setting)
      : shown_(shown),
        setting_(setting),
        layout_(shown, setting),
        scale_(1e6 / std::max(layout_.width(), layout_.height())) {}

  std::string write() && {
    out_ = fmt::format(
        R"({{"title":{},"status":"{}","algorithm":{},"reason":{},"seconds":{},"vanish":{},"unit":{},"size":[{}])",
        json_string(setting_.title), to_string(shown_.status), json_string(shown_.algorithm),
        json_string(shown_.reason), shown_.stats.seconds, setting_.vanish, scale_,
        xy(layout_.high));
    list("objectives", shown_.objectives,
         [&](const objective& each) { out_ += json_string(each.name); });
    list("agents", shown_.agents, [&](const std::string& name) { out_ += json_string(name); });
    list("names", shown_.places, [&](const place& each) { out_ += json_place(each); });
    list("at", layout_.at, [&](point at) { out_ += xy(at); });
    list("next", layout_.next,
         [&](const auto& places) { out_ += fmt::format("[{}]", fmt::join(places, ",")); });
    list("roads", layout_.roads,
         [&](const auto& road) { out_ += concat(xy(road[0]), ",", xy(road[1])); });
    list("obstacles", layout_.obstacle_runs(setting_),
         [&](const auto& run) { out_ += fmt::format("{}", fmt::join(run, ",")); });
    list("solutions", shown_.solutions, [&](const report::solution& each) { solution(each); });
    if (!shown_.solutions.empty()) agents(shown_.solutions[0]);
    out_ += '}';
    // Inside a script element, only "<" can end the data early.
    std::string safe;
    for (const char next : out_) next == '<' ? safe.append("\\u003c") : safe.append(1, next);
    return safe;
  }

 private:
  template <class Range, class Write>
  void list(std::string_view key, const Range& items, Write write_item) {
    out_ += concat(",\"", key, "\":");
    append_array(out_, items, write_item);
  }

  [[nodiscard]] std::string xy(point at) const {
    return fmt::format("{:.0f},{:.0f}", (at.x - layout_.low.x) * scale_,
                       (at.y - layout_.low.y) * scale_);
  }

  void solution(const report::solution& each) {
    out_ += fmt::format(R"({{"cost":["{}"])", fmt::join(each.cost, "\",\""));
    list("paths", each.paths, [&](const std::vector<std::uint32_t>& path) { choices(path); });
    list("times", each.times, [&](const std::vector<double>& times) {
      const bool in_step = times.back() + 1 == static_cast<double>(times.size()) &&
                           std::all_of(times.begin(), times.end(),
                                       [](double time) { return time == std::floor(time); });
      out_ += in_step ? "null" : fmt::format("[{}]", fmt::join(times, ","));
    });
    out_ += '}';
  }

  /// A path as its start, its length, and its choice at each place where paths part. Thousands of
  /// routes that share most of their arcs then take a few megabytes.
  void choices(const std::vector<std::uint32_t>& path) {
    out_ += concat("[", path[0], ",", path.size());
    for (std::size_t i = 1; i < path.size(); ++i) {
      const std::vector<std::uint32_t>& next = layout_.next[path[i - 1]];
      if (next.size() > 1)
        out_.append(",").append(
            std::to_string(std::find(next.begin(), next.end(), path[i]) - next.begin()));
    }
    out_ += ']';
  }

  void agents(const report::solution& first) {
    std::size_t a = 0;
    list("discs", first.times, [&](const auto& /*times*/) {
      out_ += fmt::format(R"({{"radius":{})", layout_.radius_of(setting_, a) * scale_);
      list("goals", picture::goals_of(setting_, a, layout_.at[first.paths[a].back()]),
           [&](point goal) { out_ += xy(goal); });
      out_ += '}';
      ++a;
    });
  }

  const report& shown_;
  const scene& setting_;
  picture layout_;
  double scale_;
  std::string out_;
};

}  // namespace detail

/// The front as a plot beside the map. Choosing a solution shows its routes, and a plan can be
/// played, paused and scrubbed. The page loads nothing else.
inline std::string to_html(const report& shown, const scene& setting = {}) {
  return detail::concat(
      detail::page_head, "<title>",
      detail::markup_text(setting.title.empty() ? "polypath" : setting.title), "</title>",
      detail::page_body, R"(<script id="data" type="application/json">)",
      detail::page_data(shown, setting).write(), "</script>\n<script>", detail::page_common,
      detail::page_plot, detail::page_map, detail::page_controls, "</script>\n</html>\n");
}

}  // namespace polypath::io
