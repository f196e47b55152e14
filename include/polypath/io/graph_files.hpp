/// \file
/// Readers for graphs, their coordinates, and lists of queries. Each throws `input_error`.
#pragma once

#include <polypath/graph/geometry.hpp>
#include <polypath/io/detail/dimacs.hpp>
#include <polypath/io/detail/edge_list.hpp>

namespace polypath::io {

/// Reads a DIMACS `.gr` file or a CSV edge list. Given the table of an earlier file with the same
/// arcs in the same order, it adds this file's costs to it as more objectives.
/// `columns` names an edge list's costs by their titles; by default every other column is one.
inline arc_table read_graph(const text_file& file, arc_table table = {},
                            const std::vector<std::string>& columns = {}) {
  const std::string& name = file.name();
  if (name.ends_with(".gr") || name.ends_with(".gr.gz") || detail::is_dimacs(file)) {
    if (!columns.empty())
      file.fail(0, "is a DIMACS file, whose columns have no titles to choose by");
    detail::read_dimacs_arcs(file, table);
  } else {
    detail::read_edge_list(file, table, columns);
  }
  return table;
}

/// A source and a target.
struct query {
  std::uint32_t source = 0;  ///< A vertex of the table.
  std::uint32_t target = 0;  ///< A vertex of the table.
};

namespace detail {

inline std::uint32_t find_vertex(const text_file& file, std::size_t line, const arc_table& graph,
                                 std::string_view name) {
  if (name.empty()) file.fail(line, "a vertex is missing");
  const std::optional<std::uint32_t> vertex = graph.find(name);
  if (!vertex) file.fail(line, excerpt(name), " is not a vertex of the graph");
  return *vertex;
}

/// Calls `take(line, fields)` for each record of `width` fields, in either format. In CSV, the
/// rows down to the one that `is_header` accepts are passed over.
template <class IsHeader, class Take>
void read_records(const text_file& file, std::string_view problem, char letter, std::size_t width,
                  IsHeader is_header, Take take) {
  if (is_dimacs(file)) {
    dimacs_reader reader(file, problem, letter);
    const std::uint32_t promised = reader.integer("the count", max_graph_size);
    std::size_t found = 0;
    for (std::vector<std::string> fields(width); reader.next(); ++found) {
      for (std::string& field : fields) field = take_word(reader.lines.text);
      reader.end_line();
      take(reader.lines.number, fields, reader.numbers);
    }
    reader.check_count(promised, found, "records");
    return;
  }
  csv_reader rows(file, width);
  csv_reader ahead = rows;
  while (ahead.next() && ahead.fields.size() == 1) {
  }
  if (ahead.fields.size() == width && is_header(ahead.fields)) {
    while (rows.next() && rows.line != ahead.line) file.note(rows.line, "read as a title");
  }
  const number_reader numbers = rows.numbers(1);
  while (rows.next()) {
    if (rows.fields.size() != width) {
      file.fail(rows.line, "has ", rows.fields.size(), " fields, not ", width);
    }
    take(rows.line, rows.fields, numbers);
  }
}

}  // namespace detail

/// Reads a DIMACS `.p2p` file, or a table with a source and a target in each row.
inline std::vector<query> read_queries(const text_file& file, const arc_table& graph) {
  using fields = std::vector<std::string>;
  std::vector<query> queries;
  const auto is_header = [&](const fields& row) {
    return detail::names_tail(row[0]) && !graph.find(row[0]) && !graph.find(row[1]);
  };
  detail::read_records(file, "aux sp p2p", 'q', 2, is_header,
                       [&](std::size_t line, const fields& row, const detail::number_reader&) {
                         queries.push_back({detail::find_vertex(file, line, graph, row[0]),
                                            detail::find_vertex(file, line, graph, row[1])});
                       });
  if (queries.empty()) file.fail(0, "has no queries");
  return queries;
}

/// Reads a DIMACS `.co` file, or a table with a vertex, x and y in each row; y points up. Returns
/// a point for each vertex. Every vertex that has an arc must be listed.
inline std::vector<point> read_coordinates(const text_file& file, const arc_table& graph) {
  using fields = std::vector<std::string>;
  std::vector<point> points(graph.vertex_count);
  std::vector<bool> listed(graph.vertex_count);
  const auto is_header = [](const fields& row) {
    return !detail::number_reader::is_number(row[1]) && !detail::number_reader::is_number(row[2]);
  };
  detail::read_records(
      file, "aux sp co", 'v', 3, is_header,
      [&](std::size_t line, const fields& row, const detail::number_reader& numbers) {
        const std::uint32_t vertex = detail::find_vertex(file, line, graph, row[0]);
        if (listed[vertex]) file.fail(line, detail::excerpt(row[0]), " is listed twice");
        listed[vertex] = true;
        points[vertex] = {numbers.read(row[1], line, "x").value(),
                          numbers.read(row[2], line, "y").value()};
      });
  for (const auto* ends : {&graph.tails, &graph.heads}) {
    for (const std::uint32_t vertex : *ends) {
      if (!listed[vertex]) file.fail(0, "does not list ", detail::excerpt(graph.name_of(vertex)));
    }
  }
  return points;
}

}  // namespace polypath::io
