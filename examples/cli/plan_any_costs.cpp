// One objective, or three to eight.
#include "plan_with_costs.hpp"

polypath::io::report cli::plan_any_costs(const plan_job& job) {
  return plan_with_costs<any_cost>(job);
}
