// Two objectives are the common case, and get a cost type of their own.
#include "plan_with_costs.hpp"

polypath::io::report cli::plan_two_costs(const plan_job& job) {
  return plan_with_costs<polypath::cost_vector<std::int64_t, 2>>(job);
}
