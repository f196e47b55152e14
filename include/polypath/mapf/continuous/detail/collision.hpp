// Exact collision detection for two discs whose moves overlap only partly in time.
#pragma once

#include <polypath/graph/detail/sweep.hpp>

namespace polypath::detail {

/// A time, as a whole number of the problem's resolution.
using ticks = std::int64_t;

/// The end of a parked agent's last motion.
inline constexpr ticks for_ever = ticks{1} << 62U;

/// A move, a wait, or standing on the goal for ever.
struct motion {
  index from;
  index to;
  ticks start;
  ticks end;
  point origin{};
  point velocity{};  // For each tick.

  [[nodiscard]] bool parked() const { return end == for_ever; }

  [[nodiscard]] point at(ticks time) const {
    const auto elapsed = static_cast<double>(time - start);
    return {origin.x + elapsed * velocity.x, origin.y + elapsed * velocity.y};
  }
};

/// Over the time that both motions last, the offset between the centres runs along a segment. The
/// discs collide if that segment comes within `reach`, the sum of their radii, of the origin.
POLYPATH_INLINE bool discs_collide(const motion& a, const motion& b, double reach) {
  const ticks first = std::max(a.start, b.start);
  const ticks last = std::min(a.end, b.end);
  if (first >= last) return false;
  reach -= touch_tolerance;
  return squared_gap(minus(a.at(first), b.at(first)), minus(a.at(last), b.at(last))) <
         reach * reach;
}

/// The rule for agents in lock step: no shared vertex, and no swap.
inline bool steps_collide(const motion& a, const motion& b) {
  const bool together = std::max(a.start, b.start) < std::min(a.end, b.end);
  return together && (a.to == b.to || (a.to == b.from && a.from == b.to));
}

}  // namespace polypath::detail
