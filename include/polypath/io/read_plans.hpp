/// \file
/// Reads plans on a grid back from the JSON that `to_json` writes.
#pragma once

#include <polypath/graph/grid_map.hpp>
#include <polypath/io/detail/json_value.hpp>
#include <polypath/io/saved_plan.hpp>

namespace polypath::io {

/// Reads every solution of a result. Throws `input_error`, also for a newer `format_version`.
inline std::vector<saved_plan> read_plans(const text_file& file) {
  const nlohmann::json document = detail::parse_json(file);
  const detail::json_value root(file, document);
  if (root.has("format_version") &&
      root["format_version"].integer(1, 1'000'000) > json_format_version) {
    root["format_version"].fail("is newer than ", json_format_version,
                                ", which this release reads");
  }
  constexpr int most = grid_map::max_cells;
  std::vector<saved_plan> plans;
  for (const detail::json_value& solution : root["solutions"].items()) {
    saved_plan& plan = plans.emplace_back();
    for (const detail::json_value& cost : solution["cost"].items())
      plan.cost.push_back(cost.number_text());
    for (const detail::json_value& path : solution["paths"].items()) {
      plan.paths.emplace_back();
      for (const detail::json_value& step : path.items()) {
        const std::vector<detail::json_value> parts = step.items(3);
        plan.paths.back().push_back(
            {{parts[0].integer(-most, most), parts[1].integer(-most, most)}, parts[2].number()});
      }
    }
  }
  return plans;
}

}  // namespace polypath::io
