#include <polypath/io/nav2_lattice.hpp>
#include <polypath/io/ros_map.hpp>

#include "support/files.hpp"

namespace test::robot_files {

constexpr const char* settings =
    "image: m.pgm\nresolution: 0.5\norigin: [-1, 2, 0]\nnegate: 0\noccupied_thresh: "
    "0.65\nfree_thresh: 0.196\n";

TEST_CASE("a ROS map has thresholds, an origin and a resolution") {
  const scratch_folder folder;
  const auto read = [&](const std::string& yaml,
                        io::unknown_cells unknown = io::unknown_cells::blocked) {
    folder.write("m.yaml", yaml);
    return io::read_ros_map(folder.path / "m.yaml", unknown);
  };
  for (const char* image : {"P2\n# a comment\n3 2\n255\n254 205 1\n254 254 254\n",
                            "P5 3 2 255\n\xFE\xCD\x01\xFE\xFE\xFE"}) {
    folder.write("m.pgm", image);
    REQUIRE(read(settings).map == pp::grid_map::from_rows({".##", "..."}));
    REQUIRE(read(settings, io::unknown_cells::free).map == pp::grid_map::from_rows({"..#", "..."}));
    REQUIRE(read(replaced(settings, "negate: 0", "negate: 1")).map ==
            pp::grid_map::from_rows({"##.", "###"}));
  }
  const io::map_frame frame = read(settings).frame;
  REQUIRE(frame.to_metres({0, 1}) == pp::point{-0.75, 2.25});
  REQUIRE(frame.to_cell({0.1, 2.9}) == pp::cell{2, 0});
  const io::map_frame turned = read(replaced(settings, "2, 0]", "2, 1.5707963]")).frame;
  REQUIRE(turned.to_cell({-1.25, 3.25}) == pp::cell{2, 1});

  REQUIRE_THROWS_WITH(read(replaced(settings, "0.5", "0")),
                      MENTIONS("m.yaml:2") && MENTIONS("resolution"));
  folder.write("m.pgm", "P5 30000 30000 255\n...");
  REQUIRE_THROWS_WITH(read(settings), MENTIONS("m.pgm: is too short"));
}

TEST_CASE("a Nav2 primitive turns the same way on a map whose rows count down") {
  const std::string file = R"({"lattice_metadata": {"grid_resolution": 0.05, "num_of_headings": 2,
      "heading_angles": [0, 1.5708], "number_of_trajectories": 1},
      "primitives": [{"start_angle_index": 0, "end_angle_index": 1, "poses": [[0.1, 0, 0], [0.1, 0.05, 1.5708]]}]})";
  const pp::motion_primitive motion = io::read_nav2_lattice(text(file)).primitives.at(0);
  REQUIRE((motion.step == pp::cell{2, -1} && motion.end_heading == 1));
  REQUIRE(std::abs(motion.length - 3) + std::abs(motion.turning - 1.5708) < 1e-9);
  REQUIRE(motion.sweep.size() == 4);
  REQUIRE(io::read_nav2_lattice(text(file), 0.1).primitives[0].sweep.size() > 20);
  REQUIRE_THROWS_WITH(io::read_nav2_lattice(
                          text(replaced(file, "\"end_angle_index\": 1", "\"end_angle_index\": 2"))),
                      MENTIONS("primitives[0].end_angle_index"));
  REQUIRE_THROWS_WITH(io::read_nav2_lattice(text(file.substr(0, 120))),
                      MENTIONS("f:2: is not valid JSON"));
  REQUIRE_THROWS_WITH(io::read_nav2_lattice(text(std::string(100'000, '['))), MENTIONS("nested"));
}

}  // namespace test::robot_files
