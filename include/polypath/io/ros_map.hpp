/// \file
/// The reader for the occupancy maps of ROS and Nav2: a YAML file that names a PGM image.
#pragma once

#include <polypath/io/detail/pgm.hpp>
#include <polypath/io/detail/yaml.hpp>
#include <polypath/io/map_frame.hpp>

namespace polypath::io {

/// What to make of a cell that is neither clearly free nor clearly occupied.
enum class unknown_cells : std::uint8_t {
  blocked,  ///< An obstacle.
  free,     ///< Free space.
};

/// Made by `read_ros_map`.
struct ros_map {
  grid_map map{};     ///< One cell for each pixel.
  map_frame frame{};  ///< Where the cells lie.
};

namespace detail {

/// How a map file's pixels are to be read.
class occupancy_rule {
 public:
  explicit occupancy_rule(const yaml_value& root)
      : occupied_(threshold(root["occupied_thresh"])), free_(threshold(root["free_thresh"])) {
    if (free_ > occupied_) root["free_thresh"].fail("is above 'occupied_thresh'");
    const yaml_value negate = root["negate"];
    negate_ = is_word(negate.text(), {"1", "true"});
    if (!negate_ && !is_word(negate.text(), {"0", "false"})) negate.fail("must be 0 or 1");
    const std::optional<yaml_value> mode = root.find("mode");
    raw_ = mode && is_word(mode->text(), {"raw"});
    if (mode && !raw_ && !is_word(mode->text(), {"trinary", "scale"}))
      mode->fail("must be trinary, scale or raw");
  }

  /// `shade` runs from 0 for black to 1 for white.
  [[nodiscard]] bool blocks(double shade, unknown_cells unknown) const {
    // A raw pixel is a percentage, and anything above 100 is unknown.
    const double occupancy = raw_ ? std::round(255 * shade) / 100 : negate_ ? shade : 1 - shade;
    if (occupancy < free_) return false;
    return (occupancy > occupied_ && occupancy <= 1) || unknown == unknown_cells::blocked;
  }

 private:
  static double threshold(const yaml_value& value) {
    if (value.number() < 0 || value.number() > 1) value.fail("must be from 0 to 1");
    return value.number();
  }

  double occupied_;
  double free_;
  bool negate_ = false;
  bool raw_ = false;
};

}  // namespace detail

/// Reads a map's YAML file, and the image that it names, relative to that file. Throws
/// `input_error`.
inline ros_map read_ros_map(const text_file& file, unknown_cells unknown = unknown_cells::blocked) {
  const detail::yaml_value root(file);
  const std::filesystem::path image_path =
      std::filesystem::path(file.name()).parent_path() / root["image"].text();
  const detail::occupancy_rule rule(root);
  const double resolution = root["resolution"].number();
  if (resolution <= 0) root["resolution"].fail("must be above 0");
  const std::vector<detail::yaml_value> origin = root["origin"].items();
  if (origin.size() != 3) root["origin"].fail("must be three numbers, [x, y, yaw]");
  root.note_other_keys(
      {"image", "resolution", "origin", "negate", "occupied_thresh", "free_thresh", "mode"});
  const detail::grey_image image =
      detail::read_pgm(image_path.string(), detail::read_bytes(image_path));
  ros_map read{
      {image.width, image.height},
      {resolution, {origin[0].number(), origin[1].number()}, origin[2].number(), image.height}};
  for (std::size_t i = 0; i < image.pixels.size(); ++i) {
    read.map.block(read.map.cell_at(i),
                   rule.blocks(static_cast<double>(image.pixels[i]) / image.white, unknown));
  }
  return read;
}

}  // namespace polypath::io
