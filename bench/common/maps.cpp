#include "common/maps.hpp"

#include <polypath/io/moving_ai.hpp>

namespace bench {
namespace {

using pp::cell;

std::array<cell, 4> around(cell at) {
  return {{{at.x + 1, at.y}, {at.x - 1, at.y}, {at.x, at.y + 1}, {at.x, at.y - 1}}};
}

std::vector<cell> largest_region(pp::grid_map unseen) {
  std::vector<cell> largest;
  for (std::size_t i = 0; i < unseen.size(); ++i) {
    std::vector<cell> region;
    const auto visit = [&](cell at) {
      if (!unseen.is_free(at)) return;
      unseen.block(at);
      region.push_back(at);
    };
    visit(unseen.cell_at(i));
    for (std::size_t done = 0; done < region.size(); ++done) {
      for (const cell next : around(region[done])) visit(next);
    }
    if (region.size() > largest.size()) largest = std::move(region);
  }
  return largest;
}

pp::grid_map drawn(int side, const std::function<bool(cell)>& blocked) {
  pp::grid_map map(side, side);
  for (std::size_t i = 0; i < map.size(); ++i) map.block(map.cell_at(i), blocked(map.cell_at(i)));
  return map;
}

pp::grid_map connected(const pp::grid_map& map) {
  pp::grid_map kept = drawn(map.width(), [](cell) { return true; });
  for (const cell at : largest_region(map)) kept.block(at, false);
  return kept;
}

}  // namespace

pp::grid_map random_map(int side, double density, int seed) {
  dice roll(static_cast<std::uint64_t>(seed));
  return connected(drawn(side, [&](cell) { return roll.fraction() < density; }));
}

pp::grid_map room_map(int side) {
  return connected(drawn(side, [](cell at) {
    const bool upright = at.x % 4 == 3;
    if (upright == (at.y % 4 == 3)) return upright;
    // One wall in four has no door.
    const auto door =
        dice(pp::detail::hash_words(std::array{at.x / 4, at.y / 4, int{upright}})).below(4);
    return static_cast<int>(door) != (upright ? at.y : at.x) % 4;
  }));
}

pp::grid_map maze_map(int side, int corridor) {
  const int pitch = corridor + 1;
  pp::grid_map map =
      drawn(side, [&](cell at) { return at.x % pitch == corridor || at.y % pitch == corridor; });
  pp::grid_map unseen((side + corridor) / pitch, (side + corridor) / pitch);
  dice roll(1);
  // A depth-first walk over the squares between the walls, which opens each wall that it passes.
  for (std::vector<cell> walk{{0, 0}}; !walk.empty();) {
    const cell from = walk.back();
    unseen.block(from);
    std::array<cell, 4> ways = around(from);
    roll.shuffle(ways);
    const auto* const to =
        std::ranges::find_if(ways, [&](cell next) { return unseen.is_free(next); });
    if (to == ways.end()) {
      walk.pop_back();
      continue;
    }
    const cell low = std::min(from, *to);
    for (int i = 0; i < corridor; ++i) {
      const cell wall{low.x * pitch + (from.x == to->x ? i : corridor),
                      low.y * pitch + (from.x == to->x ? corridor : i)};
      if (map.contains(wall)) map.block(wall, false);
    }
    walk.push_back(*to);
  }
  return connected(map);
}

pp::grid_map cave_map(int side) {
  constexpr int grain = 3;
  dice roll(1);
  pp::grid_map rock = drawn(side / grain + 1, [&](cell) { return roll.fraction() < 0.47; });
  for (int round = 0; round < 4; ++round) {
    rock = drawn(rock.width(), [&](cell at) {
      int near = 0;
      for (int i = 0; i < 9; ++i)
        near += rock.is_blocked({at.x + i % 3 - 1, at.y + i / 3 - 1}) ? 1 : 0;
      return near >= 5;
    });
  }
  return connected(
      drawn(side, [&](cell at) { return rock.is_blocked({at.x / grain, at.y / grain}); }));
}

std::vector<named_map> maps_or(const settings& given, std::vector<named_map> generated) {
  if (!given.all("map").empty()) generated.clear();
  for (const std::string& path : given.all("map"))
    generated.push_back({std::filesystem::path(path).stem().string(), pp::io::read_map(path)});
  return generated;
}

std::vector<pp::agent<cell>> random_agents(const pp::grid_map& map, int count, int seed,
                                           int goals) {
  dice roll(static_cast<std::uint64_t>(seed));
  std::vector<cell> starts = largest_region(map);
  require(count <= std::ssize(starts), "the map has too few free cells");
  std::vector<cell> ends = starts;
  roll.shuffle(starts);
  roll.shuffle(ends);
  std::vector<pp::agent<cell>> agents(static_cast<std::size_t>(count));
  for (std::size_t a = 0; a < agents.size(); ++a) {
    agents[a].start = starts[a];
    for (int i = 1; i < goals; ++i) agents[a].goals.push_back(ends[roll.below(ends.size())]);
    agents[a].goals.push_back(ends[a]);
  }
  return agents;
}

}  // namespace bench
