// Reads a whole file, and unpacks it if it is gzipped.
#pragma once

#include <cerrno>
#include <filesystem>
#include <memory>
#include <system_error>

#include <zlib.h>

#include <polypath/detail/pages.hpp>
#include <polypath/io/input_error.hpp>

namespace polypath::io::detail {

inline constexpr std::uintmax_t max_file_bytes = std::uintmax_t{8} << 30U;

inline std::string read_bytes(const std::filesystem::path& path) {
  const std::string name = path.string();
  std::error_code ignored;
  if (std::filesystem::is_directory(path, ignored)) throw input_error(name, 0, "is a folder");
  const std::unique_ptr<gzFile_s, int (*)(gzFile)> file(gzopen(name.c_str(), "rb"), gzclose);
  if (!file) {
    throw input_error(name, 0, "cannot be opened: " + std::generic_category().message(errno));
  }
  constexpr unsigned step = 1U << 18U;
  gzbuffer(file.get(), step / 4);
  std::string bytes;
  const std::uintmax_t size = std::filesystem::file_size(path, ignored);
  if (size <= max_file_bytes) polypath::detail::reserve_to_fill(bytes, size + step);
  for (int count = 1; count > 0;) {
    const std::size_t used = bytes.size();
    if (used > max_file_bytes || (!ignored && size > max_file_bytes)) {
      throw input_error(name, 0, "holds more than the limit of 8 GiB");
    }
    bytes.resize(used + step);
    count = gzread(file.get(), bytes.data() + used, step);
    bytes.resize(used + static_cast<std::size_t>(std::max(count, 0)));
  }
  int code = Z_OK;
  gzerror(file.get(), &code);
  if (code == Z_ERRNO) {
    throw input_error(name, 0, "cannot be read: " + std::generic_category().message(errno));
  }
  if (code != Z_OK) throw input_error(name, 0, "the gzip data is damaged or cut short");
  return bytes;
}

}  // namespace polypath::io::detail
