/// \file
/// Writes a file so that a failure leaves the old one whole.
#pragma once

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <string>
#include <system_error>

namespace polypath::io {

namespace detail {

inline std::error_code write_and_close(std::FILE* file, std::string_view text) {
  if (file == nullptr) return {errno, std::generic_category()};
  const bool written = std::fwrite(text.data(), 1, text.size(), file) == text.size();
  const int write_error = errno;
  if (std::fclose(file) == 0 && written) return {};
  return {written ? errno : write_error, std::generic_category()};
}

inline std::error_code replace_file(const std::filesystem::path& path, std::string_view text) {
  namespace fs = std::filesystem;
  std::error_code error;
  const fs::file_status old = fs::status(path, error);
  // A device or a pipe cannot be replaced.
  if (fs::exists(old) && !fs::is_regular_file(old)) {
    return write_and_close(std::fopen(path.string().c_str(), "wb"), text);
  }
  const fs::path target = fs::exists(old) ? fs::canonical(path, error) : path;
  std::string draft;
  std::FILE* file = nullptr;
  for (int attempt = 0; attempt == 0 || (file == nullptr && errno == EEXIST); ++attempt) {
    draft = target.string() + ".part" + std::to_string(attempt);
    file = std::fopen(draft.c_str(), "wbx");
  }
  const bool created = file != nullptr;
  error = write_and_close(file, text);
  std::error_code ignored;
  if (!error && fs::exists(old)) fs::permissions(draft, old.permissions(), ignored);
  if (!error) fs::rename(draft, target, error);
  if (error && created) fs::remove(draft, ignored);
  return error;
}

}  // namespace detail

/// Writes `text` beside `path`, and then renames it into place. Throws `std::system_error`.
inline void write_file(const std::filesystem::path& path, std::string_view text) {
  if (const std::error_code error = detail::replace_file(path, text)) {
    throw std::system_error(error, path.string() + ": cannot be written");
  }
}

}  // namespace polypath::io
