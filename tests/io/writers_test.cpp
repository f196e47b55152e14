#include <polypath/io/format.hpp>
#include <polypath/io/html.hpp>
#include <polypath/io/read_plans.hpp>
#include <polypath/io/svg.hpp>
#include <polypath/io/table.hpp>
#include <polypath/io/write_file.hpp>
#include <polypath/io/yaml_instance.hpp>
#include <polypath/route/route.hpp>

#include "support/files.hpp"

namespace test::writers {

io::report two_routes(const std::string& name) {
  using route = pp::route<std::string, pp::cost_vector<std::int64_t, 2>>;
  const pp::result<route> found{
      .status = pp::status::optimal,
      .solutions = {{{30, 9007199254740993}, {name, "b"}}, {{125, 1}, {name, "c", "b"}}}};
  return io::make_report(found, {{"hours", 2}, {name}});
}

io::report one_plan() {
  const pp::result<pp::plan<pp::cell>> found{.status = pp::status::optimal,
                                             .solutions = {{{1}, {{{0, 0}, {1, 0}}, {{2, 2}}}}}};
  return io::make_report(found);
}

TEST_CASE("JSON has a version, exact decimals and 64-bit costs") {
  const std::string written = io::to_json(two_routes("a\"\n"));
  REQUIRE_THAT(written,
               MENTIONS(R"("cost":[0.3,9007199254740993])") && MENTIONS(R"("cost":[1.25,1])"));
  const nlohmann::json parsed = nlohmann::json::parse(written);
  REQUIRE(parsed["format_version"].get<int>() == 1);
  REQUIRE(parsed["solutions"][1]["path"].get<std::vector<std::string>>() ==
          std::vector<std::string>{"a\"\n", "c", "b"});
}

TEST_CASE("a plan in format version 1 is read back, and a newer version is refused") {
  const std::string stored =
      R"({"format_version":1,"status":"optimal","solutions":[{"cost":[1],"paths":[[[0,0,0],[1,0,1]],[[2,2,0]]]}]})";
  for (const std::string& file : {stored, io::to_json(one_plan())}) {
    const io::saved_plan plan = io::read_plans(text(file)).at(0);
    REQUIRE(plan.cost == std::vector<std::string>{"1"});
    REQUIRE((plan.paths == decltype(plan.paths){{{{0, 0}, 0}, {{1, 0}, 1}}, {{{2, 2}, 0}}}));
  }
  REQUIRE_THROWS_WITH(io::read_plans(text(replaced(stored, ":1,", ":2,"))), MENTIONS("newer"));
}

TEST_CASE("a user's text stays text in a page, a picture, a table and a spreadsheet") {
  const std::string name = "</script><b>&";
  for (const std::string& written : {io::to_html(two_routes(name), {.title = name}),
                                     io::to_svg(two_routes(name), {.title = name})}) {
    REQUIRE_THAT(written, !MENTIONS("<b>") && MENTIONS("&#60;b&#62;&#38;"));
  }
  REQUIRE_THAT(io::to_table(two_routes("a\x1B[2J")), MENTIONS("a?[2J > c > b"));
  REQUIRE(io::to_csv(two_routes("=1,\"")) ==
          "hours,\"'=1,\"\"\",route\n0.3,9007199254740993,\"'=1,\"\" > b\"\n1.25,1,\"'=1,\"\" > c "
          "> b\"\n");
}

TEST_CASE("a schedule lists each agent's steps") {
  const YAML::Node schedule = YAML::Load(io::to_schedule(one_plan()))["schedule"];
  REQUIRE(schedule["agent0"][1]["x"].as<int>() == 1);
  REQUIRE(schedule["agent0"][1]["t"].as<int>() == 1);
  REQUIRE(schedule["agent1"].size() == 1);
}

TEST_CASE("the library's values print with fmt") {
  REQUIRE(fmt::format("{} {} {}", pp::status::time_limit, pp::cell{1, 2},
                      pp::cost_vector<int, 2>{3, 4}) == "time_limit (1, 2) [3, 4]");
}

TEST_CASE("a file is replaced whole, or the write is an error") {
  const scratch_folder folder;
  io::write_file(folder.path / "out", "old");
  io::write_file(folder.path / "out", "new");
  REQUIRE(folder.read("out") == "new");
  REQUIRE(std::distance(std::filesystem::directory_iterator(folder.path), {}) == 1);
  REQUIRE_THROWS_WITH(io::write_file(folder.path / "none" / "out", "x"),
                      MENTIONS("cannot be written"));
}

}  // namespace test::writers
