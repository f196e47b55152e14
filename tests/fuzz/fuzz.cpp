// The libFuzzer target. POLYPATH_PARSER names the parser.
#include <cstdlib>

#include "fuzz/parsers.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer fixes the name.
extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size) {
  static const char* const parser = std::getenv("POLYPATH_PARSER");
  test::fuzz::parse(parser == nullptr ? "graph" : parser, {bytes, size});
  return 0;
}
