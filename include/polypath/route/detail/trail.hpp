// The parent records of expanded labels, from which paths are read back.
#pragma once

#include <vector>

#include <polypath/detail/buffer.hpp>

namespace polypath::detail {

class trail {
 public:
  explicit trail(budget& spent) : records_(spent) {}

  /// Without `paths` nothing is recorded, and every path is empty.
  void start(bool paths) {
    records_.clear();
    enabled_ = paths;
  }

  [[nodiscard]] std::size_t size() const { return records_.size(); }
  [[nodiscard]] index parent_of(index number) const { return records_[number].parent; }

  POLYPATH_INLINE index add(index vertex, index parent) {
    return enabled_ ? records_.push_back({vertex, parent}) : none;
  }

  /// Calls `visit` with each vertex number from `last` back to the source.
  template <std::invocable<index> Visit>
  void walk_back(index last, Visit visit) const {
    for (; last != none; last = records_[last].parent) visit(records_[last].vertex);
  }

  /// The vertices from the source to the record `last`, followed by those of `rest`.
  template <class Space>
  [[nodiscard]] std::vector<typename Space::vertex> path(const Space& space, index last,
                                                         std::span<const index> rest = {}) const {
    std::vector<typename Space::vertex> reversed;
    if (!enabled_) return reversed;
    for (std::size_t i = rest.size(); i-- > 0;) reversed.push_back(space.vertex_of(rest[i]));
    walk_back(last, [&](index vertex) { reversed.push_back(space.vertex_of(vertex)); });
    return {reversed.rbegin(), reversed.rend()};
  }

 private:
  struct record {
    index vertex;
    index parent;
  };

  buffer<record> records_;
  bool enabled_ = true;
};

}  // namespace polypath::detail
