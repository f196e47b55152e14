/// \file
/// The exception for a file that cannot be read.
#pragma once

#include <polypath/detail/text.hpp>

namespace polypath::io {

/// A missing or malformed file. `what()` is one line: `file:line: cause`.
class input_error : public std::runtime_error {
 public:
  /// Line 0 means the file as a whole.
  input_error(std::string_view file, std::size_t line, std::string_view cause)
      : std::runtime_error(line == 0 ? polypath::detail::concat(file, ": ", cause)
                                     : polypath::detail::concat(file, ":", line, ": ", cause)),
        line_(line) {}

  /// The line at fault, from 1; or 0.
  [[nodiscard]] std::size_t line() const { return line_; }

 private:
  std::size_t line_;
};

}  // namespace polypath::io
