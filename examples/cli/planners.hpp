// The families of solvers of `polypath plan`.
#pragma once

#include <string_view>

#include <polypath/io/report.hpp>

#include "plan_input.hpp"
#include "supervisor.hpp"

namespace cli {

struct plan_job {
  const plan_input& input;
  const plan_arguments& arguments;
  const supervisor& watcher;
  std::string_view algorithm;
};

polypath::io::report plan_in_steps(const plan_job& job);

/// Discs, and ICTS in lock step too.
polypath::io::report plan_timed(const plan_job& job);

/// Cost tables, and the solvers for them on unit costs too.
polypath::io::report plan_with_costs(const plan_job& job);

}  // namespace cli
