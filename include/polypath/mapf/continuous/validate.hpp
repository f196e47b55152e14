/// \file
/// Checks a timed plan against its problem. The check shares no logic with the solvers.
#pragma once

#include <polypath/mapf/continuous/problem.hpp>
#include <polypath/mapf/validate.hpp>

namespace polypath {

namespace detail {

template <graph_like Graph>
class disc_referee : referee<Graph> {
 public:
  using typename referee<Graph>::verdict;
  using path = std::vector<waypoint<vertex_t<Graph>>>;

  explicit disc_referee(const disc_problem<Graph>& problem)
      : referee<Graph>(problem), problem_(problem) {}

  [[nodiscard]] verdict check(const disc_plan_t<Graph>& checked) const {
    typename referee<Graph>::paths places;
    for (const path& each : checked.paths) {
      places.emplace_back();
      if (each.empty() || each[0].time != 0) continue;
      for (const auto& step : each) places.back().push_back(step.vertex);
    }
    if (verdict found = this->check_starts(places)) return found;
    verdict first;
    const auto keep_earliest = [&](verdict found) {
      if (found && (!first || found->time < first->time)) first = std::move(found);
    };
    for (std::size_t a = 0; a < places.size(); ++a) keep_earliest(check_steps(a, checked.paths[a]));
    if (first) return first;
    for (std::size_t a = 0; a < places.size(); ++a) {
      for (std::size_t b = a + 1; b < places.size(); ++b) keep_earliest(check_apart(a, b, checked));
    }
    double cost = 0;
    for (std::size_t a = 0; a < places.size() && !first; ++a) {
      first = this->check_goals(a, places[a], checked.paths[a].back().time, false);
      const double arrival = checked.paths[a][this->final_arrival(places[a])].time;
      cost =
          problem_.objective == plan_objective::makespan ? std::max(cost, arrival) : cost + arrival;
    }
    if (first || std::abs(cost - checked.cost[0]) <= slack * (1 + cost)) return first;
    return this->wrong_cost(checked.cost[0], cost);
  }

 private:
  static constexpr double slack = 1e-7;

  [[nodiscard]] bool fits(std::size_t a, const vertex_t<Graph>& from,
                          const vertex_t<Graph>& to) const {
    if constexpr (requires { problem_.graph().fits(from, to, 1.0); }) {
      return problem_.graph().fits(from, to, problem_.radius_of(a));
    } else {
      return true;
    }
  }

  [[nodiscard]] verdict check_steps(std::size_t a, const path& own) const {
    for (std::size_t i = 1; i < own.size(); ++i) {
      const auto& [from, start] = own[i - 1];
      const auto& [to, end] = own[i];
      if ((from != to && !this->has_arc(from, to)) || !fits(a, from, to)) {
        return this->blame(fault_kind::illegal_move, {a}, from, start, "has no move from ", from,
                           " to ", to);
      }
      const point p = problem_.position(from);
      const point q = problem_.position(to);
      const double due = p == q ? problem_.wait_time : std::hypot(p.x - q.x, p.y - q.y);
      const double rounded =
          std::max(1.0, std::round(due / problem_.resolution)) * problem_.resolution;
      if (!(end > start) || !(std::abs(end - start - rounded) <= slack * (1 + end))) {
        return this->blame(fault_kind::illegal_move, {a}, from, start, "takes ", end - start,
                           ", not ", rounded, ", from ", from, " to ", to);
      }
    }
    return std::nullopt;
  }

  /// The last waypoint at or before `time`.
  static std::size_t leg_at(const path& own, double time) {
    const auto reached = [&](const auto& step) { return step.time <= time; };
    return static_cast<std::size_t>(std::partition_point(own.begin(), own.end(), reached) -
                                    own.begin()) -
           1;
  }

  [[nodiscard]] point position_at(const path& own, double time) const {
    const std::size_t i = leg_at(own, time);
    const point p = problem_.position(own[i].vertex);
    if (i + 1 == own.size()) return p;
    const point q = problem_.position(own[i + 1].vertex);
    const double share = (time - own[i].time) / (own[i + 1].time - own[i].time);
    return {p.x + share * (q.x - p.x), p.y + share * (q.y - p.y)};
  }

  /// Between two waypoints the squared distance is a quadratic in time; this finds its first root.
  [[nodiscard]] verdict check_apart(std::size_t a, std::size_t b,
                                    const disc_plan_t<Graph>& checked) const {
    const path& own = checked.paths[a];
    const path& other = checked.paths[b];
    const auto [early, late] = std::minmax(own.back().time, other.back().time);
    const double end = problem_.at_goal == goal_rule::vanish ? early : late;
    const double reach = problem_.radius_of(a) + problem_.radius_of(b) - slack;
    const auto offset = [&](double time) {
      const point p = position_at(own, time);
      const point q = position_at(other, time);
      return point{p.x - q.x, p.y - q.y};
    };
    for (double from = 0, to = 0; from < end || from == 0; from = to) {
      to = end;
      for (const path* each : {&own, &other}) {
        const std::size_t next = leg_at(*each, from) + 1;
        if (next < each->size()) to = std::min(to, (*each)[next].time);
      }
      const point p = offset(from);
      const point q = offset(to);
      const double square = (q.x - p.x) * (q.x - p.x) + (q.y - p.y) * (q.y - p.y);
      const double half_linear = p.x * (q.x - p.x) + p.y * (q.y - p.y);
      const double constant = p.x * p.x + p.y * p.y - reach * reach;
      const double discriminant = half_linear * half_linear - square * constant;
      const bool closes = half_linear < 0 && discriminant > 0;
      const double share = constant < 0 ? 0
                           : closes     ? (-half_linear - std::sqrt(discriminant)) / square
                                        : 1;
      if (share < 1) {
        const double time = from + share * (to - from);
        const auto& near = own[leg_at(own, time)].vertex;
        return this->blame(fault_kind::collision, {a, b}, near, time, "collide near ", near);
      }
      if (to == 0) break;
    }
    return std::nullopt;
  }

  const disc_problem<Graph>& problem_;
};

}  // namespace detail

/// Returns the first fault of a timed plan, or nothing if it is valid and costs what it states.
template <graph_like Graph>
std::optional<fault<vertex_t<Graph>>> validate(const disc_problem<Graph>& problem,
                                               const disc_plan_t<Graph>& checked) {
  return detail::disc_referee<Graph>(problem).check(checked);
}

}  // namespace polypath
