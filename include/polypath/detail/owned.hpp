// The one owner of an object on the heap.
//
// Each type of std::unique_ptr costs a compiler about 30 ms, in every program that includes the
// header, and the solvers would have twenty.
#pragma once

#include <utility>

namespace polypath::detail {

template <class T>
class owned {
 public:
  owned() = default;
  explicit owned(T* made) : object_(made) {}
  template <class Derived>
  owned(owned<Derived>&& other) : object_(other.release()) {}  // NOLINT(*-explicit-constructor)
  owned(owned&& other) noexcept : object_(other.release()) {}
  owned& operator=(owned&& other) noexcept {
    owned old(object_);
    object_ = other.release();
    return *this;
  }
  owned(const owned&) = delete;
  owned& operator=(const owned&) = delete;
  ~owned() { delete object_; }

  explicit operator bool() const { return object_ != nullptr; }
  T& operator*() const { return *object_; }
  T* operator->() const { return object_; }
  [[nodiscard]] T* get() const { return object_; }
  void reset() { *this = owned(); }

  [[nodiscard]] T* release() noexcept {
    T* const given = object_;
    object_ = nullptr;
    return given;
  }

 private:
  T* object_ = nullptr;
};

template <class T, class... Arguments>
owned<T> make_owned(Arguments&&... arguments) {
  return owned<T>(new T(std::forward<Arguments>(arguments)...));
}

}  // namespace polypath::detail
