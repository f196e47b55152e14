#include "common/harness.hpp"

#include <algorithm>
#include <cstdio>
#include <numeric>
#include <set>

#include <benchmark/benchmark.h>
#include <fmt/format.h>

namespace bench {
namespace {

bool any_failed = false;
bool list_samples = false;

void report(const tally& counted, benchmark::State& state) {
  std::vector<std::string> lists;
  for (const auto& [name, values] : counted.samples()) {
    const double sum = std::accumulate(values.begin(), values.end(), 0.0);
    state.counters[name] =
        name.starts_with("count_") ? sum : sum / static_cast<double>(values.size());
    if (name.starts_with("max_")) state.counters[name] = std::ranges::max(values);
    lists.push_back(fmt::format(R"("{}":[{:.4g}])", name, fmt::join(values, ",")));
  }
  if (list_samples) state.SetLabel(fmt::format("{{{}}}", fmt::join(lists, ",")));
}

}  // namespace

settings::settings(int count, char** words) {
  const std::set<std::string> known{"full",  "samples", "instances", "seconds",
                                    "graph", "queries", "map",       "scen"};
  for (const std::string word : std::vector(words + 1, words + count)) {
    const std::size_t equals = std::min(word.find('='), word.size());
    const std::string name = word.starts_with("--") ? word.substr(2, equals - 2) : "";
    require(known.contains(name),
            fmt::format("{} is not one of --{}", word, fmt::join(known, ", --")));
    flags_.emplace(name, word.substr(std::min(equals + 1, word.size())));
  }
}

std::vector<std::string> settings::all(const std::string& name) const {
  std::vector<std::string> values;
  for (auto [each, end] = flags_.equal_range(name); each != end; ++each)
    values.push_back(each->second);
  return values;
}

int settings::instances(int quick, int in_full) const {
  for (const std::string& given : all("instances")) quick = in_full = std::stoi(given);
  return full() ? in_full : quick;
}

pp::limits settings::limits(double quick_seconds, double full_seconds) const {
  for (const std::string& given : all("seconds")) quick_seconds = full_seconds = std::stod(given);
  return {.time = std::chrono::duration<double>(full() ? full_seconds : quick_seconds),
          .memory = std::size_t{4} << 30U};
}

void require(bool holds, const std::string& otherwise) {
  if (!holds) throw std::runtime_error(otherwise);
}

void add_case(const std::string& name, std::function<void(tally&)> run) {
  const auto once = [run = std::move(run)](benchmark::State& state) {
    tally counted;
    try {
      while (state.KeepRunning()) run(counted);
      report(counted, state);
    } catch (const std::exception& error) {
      any_failed = true;
      state.SkipWithError(error.what());
    }
  };
  benchmark::RegisterBenchmark(name.c_str(), once)->Iterations(1)->Unit(benchmark::kMillisecond);
}

int run(int count, char** words, void (*add_cases)(const settings&)) try {
  benchmark::Initialize(&count, words);
  const settings given(count, words);
  list_samples = !given.all("samples").empty();
  add_cases(given);
  benchmark::RunSpecifiedBenchmarks();
  return any_failed ? 1 : 0;
} catch (const std::exception& error) {
  static_cast<void>(std::fprintf(stderr, "%s\n", error.what()));
  return 2;
}

}  // namespace bench
