// Builds error messages without iostreams or fmt, which the solvers do not depend on.
//
// The parts of a message are type-erased, so a check adds next to nothing to the code around it.
#pragma once

#include <array>
#include <charconv>
#include <concepts>
#include <initializer_list>
#include <stdexcept>
#include <string>
#include <string_view>
#include <tuple>

#include <polypath/detail/base.hpp>

namespace polypath::detail {

template <class T>
concept has_to_string = requires(const T& value) {
  { to_string(value) } -> std::convertible_to<std::string_view>;
};

POLYPATH_COLD inline void append_text(std::string& text, std::string_view more) { text += more; }

/// Numbers, strings, tuples, lists, and types with a `to_string` found by argument-dependent
/// lookup.
template <class T>
POLYPATH_COLD void describe(std::string& text, const T& value) {
  if constexpr (std::convertible_to<const T&, std::string_view>) {
    append_text(text, value);
  } else if constexpr (std::same_as<T, char>) {
    append_text(text, {&value, 1});
  } else if constexpr (std::is_arithmetic_v<T>) {
    std::array<char, 48> digits{};
    append_text(text, {digits.data(), std::to_chars(digits.data(), &digits.back(), +value).ptr});
  } else if constexpr (has_to_string<T>) {
    append_text(text, to_string(value));
  } else if constexpr (std::is_enum_v<T>) {
    detail::describe(text, +static_cast<std::underlying_type_t<T>>(value));
  } else if constexpr (requires { value[0], value.size(); }) {
    append_text(text, "(");
    for (std::size_t i = 0; i < value.size(); ++i) {
      append_text(text, i == 0 ? "" : ", ");
      detail::describe(text, value[i]);
    }
    append_text(text, ")");
  } else if constexpr (requires {
                         std::get<0>(value);
                         std::tuple_size<T>::value;
                       }) {
    const char* before = "(";
    const auto add = [&](const auto& part) {
      append_text(text, before);
      detail::describe(text, part);
      before = ", ";
    };
    std::apply([&](const auto&... parts) { (add(parts), ...); }, value);
    append_text(text, ")");
  } else {
    append_text(text, "(a value without to_string)");
  }
}

/// Refers to a value for the length of one call.
class text_part {
 public:
  // NOLINTBEGIN(*-explicit-constructor)
  text_part(const char* literal) : value_(literal) {}
  template <class T>
    requires(!std::convertible_to<const T&, const char*>)
  text_part(const T& value) : value_(&value), append_(&append_as<T>) {}
  // NOLINTEND(*-explicit-constructor)

  void append_to(std::string& text) const {
    if (append_ == nullptr) {
      append_text(text, static_cast<const char*>(value_));
    } else {
      append_(text, value_);
    }
  }

 private:
  template <class T>
  static void append_as(std::string& text, const void* value) {
    detail::describe(text, *static_cast<const T*>(value));
  }

  const void* value_;
  void (*append_)(std::string&, const void*) = nullptr;
};

POLYPATH_COLD inline std::string join(std::initializer_list<text_part> parts) {
  std::string text;
  for (const text_part& part : parts) part.append_to(text);
  return text;
}

template <class Error>
[[noreturn]] POLYPATH_COLD void raise(std::initializer_list<text_part> parts) {
  throw Error(join(parts));
}

template <class... Parts>
std::string concat(const Parts&... parts) {
  return join({parts...});
}

/// Reports a caller's mistake.
template <class... Parts>
[[noreturn]] POLYPATH_COLD void reject(const Parts&... parts) {
  raise<std::invalid_argument>({parts...});
}

}  // namespace polypath::detail
