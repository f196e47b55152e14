/// \file
/// Dominance: when one solution makes another unnecessary.
#pragma once

#include <polypath/core/detail/cost_math.hpp>

namespace polypath {

namespace detail {

template <class Policy>
concept approximate_policy = requires { requires Policy::approximate; };

inline void check_epsilon(double epsilon) {
  if (!std::isfinite(epsilon) || epsilon < 0) {
    reject("epsilon must be a finite number of at least 0, not ", epsilon);
  }
}

}  // namespace detail

/// A dominance policy: `covers(a, b)` is true if a solution of cost `a` makes one of cost `b`
/// unnecessary. A search returns a set of routes that covers every route.
///
/// Every route search that takes a policy asks the same laws of it:
/// 1. `covers(a, b)` holds if `a` is at most `b` in every objective;
/// 2. if `covers(a, b)` holds, it still holds when `b` grows;
/// 3. it is transitive, unless it declares `static constexpr bool approximate = true`.
///
/// The policy compares solutions with each other and with lower bounds. Paths to an inner vertex
/// are compared by Pareto dominance, which law 1 makes safe, so every frontier is valid with every
/// policy, and an approximate policy's error does not add up along a path.
template <class Policy, class Cost>
concept dominance_policy = std::copy_constructible<Policy> && cost_like<Cost> &&
                           std::predicate<const Policy&, const Cost&, const Cost&>;

/// The default: `a` covers `b` if it is no worse in any objective.
struct pareto_dominance {
  /// Whether `a` covers `b`.
  template <cost_like Cost>
  bool operator()(const Cost& a, const Cost& b) const {
    return detail::at_most(a, b);
  }
};

/// `a` covers `b` if it is within a factor 1 + epsilon of `b` in every objective.
class epsilon_dominance {
 public:
  static constexpr bool approximate = true;  ///< Results have the status `bounded`.

  /// Throws `std::invalid_argument` unless `epsilon` is finite and at least 0.
  explicit epsilon_dominance(double epsilon) : epsilon_(epsilon) { detail::check_epsilon(epsilon); }

  /// Whether `a` covers `b`.
  template <cost_like Cost>
  bool operator()(const Cost& a, const Cost& b) const {
    return detail::at_most(detail::shrunk(a, 1 + epsilon_), b);
  }

 private:
  double epsilon_;
};

}  // namespace polypath
