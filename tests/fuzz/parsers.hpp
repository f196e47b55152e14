// Each parser as a function of bytes. It may succeed or throw `input_error`, and nothing else.
#pragma once

#include <map>

#include <polypath/io/cost_table.hpp>
#include <polypath/io/graph_files.hpp>
#include <polypath/io/moving_ai.hpp>
#include <polypath/io/nav2_lattice.hpp>
#include <polypath/io/read_plans.hpp>
#include <polypath/io/ros_map.hpp>
#include <polypath/io/yaml_instance.hpp>

namespace test::fuzz {

namespace io = polypath::io;

inline io::text_file file_of(const std::string& bytes) {
  return io::text_file::from_memory("input", bytes);
}

inline io::arc_table small_graph() { return io::read_graph(file_of("p sp 2 1\na 1 2 1\n")); }

inline const std::map<std::string, void (*)(const std::string&)>& parsers() {
  static const std::map<std::string, void (*)(const std::string&)> all{
      {"graph", [](const std::string& bytes) { io::read_graph(file_of(bytes)); }},
      {"queries",
       [](const std::string& bytes) { io::read_queries(file_of(bytes), small_graph()); }},
      {"coordinates",
       [](const std::string& bytes) { io::read_coordinates(file_of(bytes), small_graph()); }},
      {"map", [](const std::string& bytes) { io::read_map(file_of(bytes)); }},
      {"scenario", [](const std::string& bytes) { io::read_scenario(file_of(bytes), {4, 4}, 2); }},
      {"costs", [](const std::string& bytes) { io::read_cost_table(file_of(bytes), {3, 2}); }},
      {"image", [](const std::string& bytes) { io::detail::read_pgm("input", bytes); }},
      {"instance", [](const std::string& bytes) { io::read_instance(file_of(bytes)); }},
      {"lattice", [](const std::string& bytes) { io::read_nav2_lattice(file_of(bytes)); }},
      {"plans", [](const std::string& bytes) { io::read_plans(file_of(bytes)); }}};
  return all;
}

/// Returns whether the parser took the input.
inline bool parse(const std::string& parser, const std::string& bytes) {
  try {
    parsers().at(parser)(bytes);
    return true;
  } catch (const io::input_error&) {
    return false;
  }
}

}  // namespace test::fuzz
