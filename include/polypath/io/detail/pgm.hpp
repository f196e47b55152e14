// Reads a greyscale image in the Netpbm formats P2 (text) and P5 (binary).
#pragma once

#include <vector>

#include <polypath/graph/grid_map.hpp>
#include <polypath/io/detail/decimal.hpp>
#include <polypath/io/input_error.hpp>

namespace polypath::io::detail {

struct grey_image {
  int width = 0;
  int height = 0;
  int white = 0;
  std::vector<std::uint16_t> pixels{};  // Row by row, from the top.
};

/// Removes and returns the next number, after any spaces and comments.
inline int take_pgm_number(std::string_view& rest, std::string_view name, std::string_view what,
                           std::int64_t least, std::int64_t most) {
  constexpr std::string_view spaces = " \t\r\n\v\f";
  while (!rest.empty() && (rest[0] == '#' || spaces.find(rest[0]) != std::string_view::npos)) {
    rest.remove_prefix(rest[0] == '#' ? std::min(rest.find_first_of("\r\n"), rest.size()) : 1);
  }
  const std::string_view digits = rest.substr(0, rest.find_first_not_of("0123456789"));
  std::int64_t value = 0;
  if (!parse_digits(digits, value) || value < least || value > most) {
    throw input_error(name, 0, concat(what, " must be a whole number from ", least, " to ", most));
  }
  rest.remove_prefix(digits.size());
  return static_cast<int>(value);
}

inline grey_image read_pgm(std::string_view name, std::string_view rest) {
  const bool binary = rest.starts_with("P5");
  if (!binary && !rest.starts_with("P2"))
    throw input_error(name, 0, "is not a PGM image; convert it to one");
  rest.remove_prefix(2);
  grey_image image;
  image.width = take_pgm_number(rest, name, "the width", 1, grid_map::max_cells);
  image.height = take_pgm_number(rest, name, "the height", 1, grid_map::max_cells / image.width);
  image.white = take_pgm_number(rest, name, "the largest grey value", 1, 65535);
  const std::size_t count =
      static_cast<std::size_t>(image.width) * static_cast<std::size_t>(image.height);
  const std::size_t size = binary && image.white < 256 ? 1 : 2;
  if (rest.size() < count * size + (binary ? 1 : 0)) {
    throw input_error(name, 0,
                      concat("is too short for ", image.width, " by ", image.height, " pixels"));
  }
  // One byte ends the header, unless it was saved with a Windows line end.
  if (binary)
    rest.remove_prefix(rest.starts_with("\r\n") && rest.size() == count * size + 2 ? 2 : 1);
  image.pixels.resize(count);
  for (std::size_t i = 0; i < count; ++i) {
    int value = binary ? 0 : take_pgm_number(rest, name, "a pixel", 0, image.white);
    for (std::size_t k = 0; binary && k < size; ++k)
      value = 256 * value + static_cast<unsigned char>(rest[i * size + k]);
    if (value > image.white)
      throw input_error(name, 0, concat("a pixel is above the largest grey value, ", image.white));
    image.pixels[i] = static_cast<std::uint16_t>(value);
  }
  return image;
}

}  // namespace polypath::io::detail
