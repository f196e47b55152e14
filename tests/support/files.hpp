// Files for the tests of readers and writers.
#pragma once

#include <filesystem>
#include <fstream>
#include <random>
#include <sstream>

#include <polypath/io/text_file.hpp>

#include "support/catch.hpp"

namespace test {

namespace io = pp::io;

inline io::text_file text(std::string bytes, std::string name = "f",
                          io::text_options options = {}) {
  return io::text_file::from_memory(std::move(name), std::move(bytes), std::move(options));
}

inline std::string replaced(std::string in, std::string_view old, std::string_view with) {
  for (std::size_t at = 0; (at = in.find(old, at)) != std::string::npos; at += with.size())
    in.replace(at, old.size(), with);
  return in;
}

/// ASCII text as different programs save it.
inline std::vector<std::string> as_saved(const std::string& clean) {
  std::vector<std::string> all{clean,
                               "\xEF\xBB\xBF" + clean,
                               replaced(clean, "\n", "\r\n"),
                               replaced(clean, "\n", "\r"),
                               replaced(clean, "\n", " \n\n"),
                               clean.substr(0, clean.size() - 1),
                               "\xFF\xFE",
                               "\xFE\xFF",
                               ""};
  for (const char next : clean) {
    all[6] += {next, '\0'};
    all[7] += {'\0', next};
    all[8] += {next, '\0'};
  }
  return all;
}

class scratch_folder {
 public:
  const std::filesystem::path path = std::filesystem::temp_directory_path() /
                                     ("polypath-" + std::to_string(std::random_device{}()));

  scratch_folder() { std::filesystem::create_directory(path); }
  scratch_folder(const scratch_folder&) = delete;
  scratch_folder& operator=(const scratch_folder&) = delete;
  ~scratch_folder() {
    std::error_code ignored;
    std::filesystem::remove_all(path, ignored);
  }

  void write(const std::string& name, const std::string& bytes) const {
    std::ofstream(path / name, std::ios::binary) << bytes;
  }

  [[nodiscard]] std::string read(const std::string& name) const {
    std::ostringstream bytes;
    bytes << std::ifstream(path / name, std::ios::binary).rdbuf();
    return bytes.str();
  }
};

}  // namespace test
