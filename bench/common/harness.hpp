// What the benchmarks share. Each Google Benchmark case is one cell of a table: it runs a set of
// seeded instances once, and its counters are their means.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

#include <fmt/core.h>

#include <polypath/core/limits.hpp>
#include <polypath/core/result.hpp>

namespace bench {

namespace pp = polypath;

/// The flags that Google Benchmark has left, each as --name or --name=value.
class settings {
 public:
  settings(int count, char** words);

  /// The paper's number of instances and its time limit, in place of the quick ones.
  [[nodiscard]] bool full() const { return !all("full").empty(); }
  [[nodiscard]] int instances(int quick, int in_full) const;
  [[nodiscard]] pp::limits limits(double quick_seconds, double full_seconds) const;
  [[nodiscard]] std::vector<std::string> all(const std::string& name) const;

 private:
  std::multimap<std::string, std::string> flags_;
};

class tally {
 public:
  void add(const std::string& name, double value) { samples_[name].push_back(value); }

  /// Adds a run's time, and whether it ended with an answer. Returns that.
  template <class Solution>
  bool add(const pp::result<Solution>& found) {
    const bool answered = found.solved() || found.status == pp::status::infeasible;
    add("solved_percent", answered ? 100 : 0);
    add("seconds", found.stats.seconds);
    add("expanded", static_cast<double>(found.stats.expanded));
    return answered;
  }

  [[nodiscard]] const std::map<std::string, std::vector<double>>& samples() const {
    return samples_;
  }

 private:
  std::map<std::string, std::vector<double>> samples_;
};

/// `name` is "experiment/key:value/...". A counter whose name begins with "max_" is the largest
/// sample, and one that begins with "count_" their sum.
void add_case(const std::string& name, std::function<void(tally&)> run);

/// Fails the case, and the program.
void require(bool holds, const std::string& otherwise);

/// Checks each plan with the validator, and passes the result on.
template <class Problem, class Solution>
pp::result<Solution> validated(const Problem& problem, pp::result<Solution> found) {
  for (const Solution& plan : found.solutions) {
    if (const auto fault = validate(problem, plan)) require(false, fault->message);
  }
  return found;
}

template <class Solution>
auto costs_of(const pp::result<Solution>& found) {
  std::vector<decltype(Solution::cost)> costs;
  costs.reserve(found.solutions.size());
  for (const Solution& each : found.solutions) costs.push_back(each.cost);
  return costs;
}

/// The whole of a benchmark program. Returns its exit code.
int run(int count, char** words, void (*add_cases)(const settings&));

}  // namespace bench
