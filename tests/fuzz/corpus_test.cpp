#include "fuzz/parsers.hpp"
#include "support/files.hpp"

namespace test::fuzz {

// An input that once broke a parser is kept beside the seeds, with "refused" in its name if so.
TEST_CASE("each parser takes its fuzzing seeds, and refuses those named so") {
  for (const auto& [parser, read] : parsers()) {
    for (const auto& entry :
         std::filesystem::directory_iterator(std::filesystem::path(POLYPATH_CORPUS) / parser)) {
      const std::string name = entry.path().filename().string();
      CAPTURE(parser, name);
      REQUIRE(parse(parser, io::detail::read_bytes(entry.path())) ==
              (name.find("refused") == std::string::npos));
    }
  }
}

}  // namespace test::fuzz
