/// \file
/// How to read a text file.
#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace polypath::io {

/// Settles what a file leaves open.
struct text_options {
  /// The code page of a file that is not Unicode, such as "windows-1251". By default such a file
  /// is read as Windows-1252, with a note.
  std::string encoding{};
  /// '.' or ','. By default the file's own numbers decide, and one that could be read both ways,
  /// such as 1,234, is an error.
  char decimal_mark = 0;
  /// Told, as `file:line: note`, of what a reader assumed or passed over.
  std::function<void(std::string_view)> on_note{};
};

}  // namespace polypath::io
