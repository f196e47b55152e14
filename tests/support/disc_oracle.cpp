// Dijkstra over all joint states of discs, one tick of time after another.
#include <algorithm>
#include <cmath>
#include <set>

#include "support/oracles.hpp"

namespace test {
namespace {

struct disc {
  vertex from;
  vertex to;
  std::int64_t elapsed = 0;
  bool finished = false;
  friend auto operator<=>(const disc&, const disc&) = default;
};

using fleet = std::vector<disc>;

class tick_dijkstra {
 public:
  explicit tick_dijkstra(const disc_case& problem) : problem_(problem), team_(problem.team) {}

  std::optional<std::int64_t> run() {
    fleet start;
    for (const vertex at : team_.starts) start.push_back({at, at});
    open_.insert({0, start});
    while (!open_.empty()) {
      const auto [cost, from] = open_.extract(open_.begin()).value();
      if (!closed_.insert(from).second) continue;
      if (std::all_of(from.begin(), from.end(), [](const disc& each) { return each.finished; }))
        return cost;
      fleet chosen;
      choose(from, chosen, cost);
    }
    return std::nullopt;
  }

 private:
  [[nodiscard]] std::int64_t duration(const disc& moving) const {
    const polypath::point p = problem_.points[moving.from];
    const polypath::point q = problem_.points[moving.to];
    const double time = p.x == q.x && p.y == q.y ? problem_.wait : std::hypot(p.x - q.x, p.y - q.y);
    return std::max<std::int64_t>(std::llround(time / problem_.tick), 1);
  }

  [[nodiscard]] polypath::point position(const disc& moving, int later) const {
    const polypath::point p = problem_.points[moving.from];
    const polypath::point q = problem_.points[moving.to];
    const double share =
        static_cast<double>(moving.elapsed + later) / static_cast<double>(duration(moving));
    return {p.x + share * (q.x - p.x), p.y + share * (q.y - p.y)};
  }

  /// Whether the newest disc meets an earlier one within the coming tick.
  [[nodiscard]] bool collides(const fleet& all) const {
    const std::size_t a = all.size() - 1;
    for (std::size_t b = 0; b < a; ++b) {
      if (team_.vanish && (all[a].finished || all[b].finished)) continue;
      const double x = position(all[a], 0).x - position(all[b], 0).x;
      const double y = position(all[a], 0).y - position(all[b], 0).y;
      const double dx = position(all[a], 1).x - position(all[b], 1).x - x;
      const double dy = position(all[a], 1).y - position(all[b], 1).y - y;
      const double nearest = std::clamp(-(x * dx + y * dy) / (dx * dx + dy * dy + 1e-30), 0.0, 1.0);
      if (std::hypot(x + nearest * dx, y + nearest * dy) <
          problem_.radii[a] + problem_.radii[b] - 1e-9)
        return true;
    }
    return false;
  }

  void choose(const fleet& from, fleet& chosen, std::int64_t cost) {  // NOLINT(misc-no-recursion)
    const std::size_t a = chosen.size();
    if (a == from.size()) {
      advance(chosen, cost);
      return;
    }
    std::vector<disc> options{from[a]};
    if (from[a].elapsed == 0 && !from[a].finished) {
      if (from[a].to == team_.goals[a][0]) options.push_back({from[a].to, from[a].to, 0, true});
      for (const arc& next : team_.graph.arcs) {
        if (next.from == from[a].to) options.push_back({next.from, next.to});
      }
    }
    for (const disc& option : options) {
      chosen.push_back(option);
      if (!collides(chosen)) choose(from, chosen, cost);
      chosen.pop_back();
    }
  }

  void advance(fleet all, std::int64_t cost) {
    std::int64_t busy = 0;
    for (disc& each : all) {
      if (each.finished) continue;
      ++busy;
      if (++each.elapsed == duration(each)) each = {each.to, each.to};
    }
    if (!closed_.contains(all))
      open_.insert({cost + (team_.makespan ? std::min<std::int64_t>(busy, 1) : busy), all});
  }

  const disc_case& problem_;
  const team_case& team_;
  std::set<std::pair<std::int64_t, fleet>> open_;
  std::set<fleet> closed_;
};

}  // namespace

std::optional<std::int64_t> exhaustive_discs(const disc_case& problem) {
  return tick_dijkstra(problem).run();
}

}  // namespace test
