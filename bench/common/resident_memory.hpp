// Measures the peak resident memory of one piece of work.
#pragma once

#include <concepts>
#include <utility>

#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "common/harness.hpp"

namespace bench {

/// Runs `work` in a child process. Returns its result, which is plain data, and the child's bytes.
template <std::invocable Work>
auto with_resident_bytes(Work work) {
  using outcome = std::invoke_result_t<Work>;
  void* shared =
      mmap(nullptr, sizeof(outcome), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  require(shared != MAP_FAILED, "no memory can be shared with a child process");
  const pid_t child = fork();
  if (child == 0) {
    [&]() noexcept { ::new (shared) outcome(work()); }();
    _exit(0);
  }
  int ending = -1;
  rusage used{};
  require(child > 0 && wait4(child, &ending, 0, &used) == child && ending == 0,
          "the child process failed");
  const outcome found = *static_cast<outcome*>(shared);
  munmap(shared, sizeof(outcome));
#if defined(__APPLE__)
  return std::pair(found, static_cast<double>(used.ru_maxrss));
#else
  return std::pair(found, 1024.0 * static_cast<double>(used.ru_maxrss));
#endif
}

}  // namespace bench
