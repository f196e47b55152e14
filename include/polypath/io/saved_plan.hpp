/// \file
/// A plan on a grid, as a JSON result holds it.
#pragma once

#include <polypath/io/report.hpp>
#include <polypath/mapf/continuous/problem.hpp>

namespace polypath::io {

/// Made by `read_plans`.
struct saved_plan {
  std::vector<std::string> cost{};                   ///< Decimal numbers.
  std::vector<std::vector<waypoint<cell>>> paths{};  ///< For each agent.
};

}  // namespace polypath::io
