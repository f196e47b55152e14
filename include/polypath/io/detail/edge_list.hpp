// CSV edge lists: two vertex names, then one column for each objective.
#pragma once

#include <polypath/io/detail/arc_collector.hpp>
#include <polypath/io/detail/csv_reader.hpp>

namespace polypath::io::detail {

inline bool names_tail(std::string_view title) {
  return is_word(title, {"from", "source", "tail", "origin", "start", "src", "u"});
}

inline bool names_head(std::string_view title) {
  return is_word(title, {"to", "target", "head", "destination", "end", "dst", "v"});
}

/// Which column holds what.
struct edge_columns {
  std::size_t tail = 0;
  std::size_t head = 1;
  std::vector<std::string> titles;

  /// Whether a header calls two of its columns "from" and "to", or the like.
  bool find_ends(const std::vector<std::string>& header) {
    const auto from = std::find_if(header.begin(), header.end(), names_tail);
    const auto to = std::find_if(header.begin(), header.end(), names_head);
    if (from == header.end() || to == header.end()) return false;
    tail = static_cast<std::size_t>(from - header.begin());
    head = static_cast<std::size_t>(to - header.begin());
    titles = header;
    return true;
  }
};

inline std::size_t count_costs(const std::vector<std::string>& fields) {
  if (fields.size() < 3) return 0;
  return static_cast<std::size_t>(
      std::count_if(fields.begin() + 2, fields.end(), number_reader::is_number));
}

/// Moves `rows` past the titles and the header. A row is passed over only above a header, or if it
/// is a single cell, so a damaged first row of data is an error and is never lost.
inline edge_columns read_edge_header(const text_file& file, csv_reader& rows) {
  std::vector<csv_reader> top{rows};  // top[i] has just read the i-th row.
  edge_columns columns;
  std::size_t header = 0;
  for (csv_reader ahead = rows; top.size() < 32 && header == 0 && ahead.next();) {
    top.push_back(ahead);
    const std::size_t costs = count_costs(ahead.fields);
    // Vertices may be called "start" and "end" too, so only "from" outweighs numbers.
    const bool data = costs > 0 && !is_word(ahead.fields[0], {"from"});
    if (!data && ahead.fields.size() > 2 && columns.find_ends(ahead.fields))
      header = top.size() - 1;
    if (data) break;
  }
  if (top.size() == 1) file.fail(0, "has no arcs");
  const std::size_t width = std::max<std::size_t>(top.back().fields.size(), 3);
  for (std::size_t i = 1; header == 0 && i < top.size(); ++i) {
    if (top[i].fields.size() >= width && count_costs(top[i].fields) == 0) header = i;
  }
  std::size_t skipped = header;
  while (header == 0 && skipped + 2 < top.size() && top[skipped + 1].fields.size() == 1) ++skipped;
  for (std::size_t i = 1; i <= skipped; ++i) {
    if (i != header) file.note(top[i].line, "read as a title");
  }
  columns.titles = header != 0 ? top[header].fields : std::vector<std::string>(width);
  rows = top[skipped];
  return columns;
}

/// The columns with the `wanted` titles; if none are wanted, all but those of the vertices.
inline std::vector<std::size_t> cost_columns(const text_file& file, std::size_t line,
                                             const edge_columns& columns,
                                             const std::vector<std::string>& wanted) {
  std::vector<std::size_t> found;
  for (const std::string& title : wanted) {
    const auto matches = [&](const std::string& other) { return folded(other) == folded(title); };
    const auto match = std::find_if(columns.titles.begin(), columns.titles.end(), matches);
    if (match == columns.titles.end()) file.fail(line, "has no column called ", excerpt(title));
    found.push_back(static_cast<std::size_t>(match - columns.titles.begin()));
  }
  for (std::size_t i = 0; i < columns.titles.size() && wanted.empty(); ++i) {
    // A data frame's row numbers, in a first column without a title.
    const bool row_number = i == 0 && columns.titles[i].empty();
    if (i == columns.tail || i == columns.head || row_number) continue;
    if (is_word(columns.titles[i], {"id", "fid", "osmid", "key"}))
      file.note(line, excerpt(columns.titles[i]),
                " is read as a cost; if it is none, name the columns that are");
    found.push_back(i);
  }
  if (found.empty()) file.fail(line, "has no column for a cost");
  return found;
}

/// Such names are different vertices, but more often than not they are a slip.
inline void note_similar_names(const text_file& file, const std::vector<std::string>& names) {
  std::unordered_map<std::string, const std::string*> seen;
  for (const std::string& name : names) {
    if (is_digit(name[0])) continue;
    const auto [other, fresh] = seen.try_emplace(folded(name), &name);
    if (!fresh)
      file.note(0, excerpt(*other->second), " and ", excerpt(name),
                " are read as different vertices");
  }
}

/// A first arc whose costs are all damaged looks like a header, but for its vertices.
inline void check_header(const text_file& file, std::size_t line, const edge_columns& columns,
                         const arc_table& table) {
  const std::string& tail = columns.titles[columns.tail];
  const std::string& head = columns.titles[columns.head];
  const std::size_t vertices = table.numbers.count(tail) + table.numbers.count(head);
  if (vertices == 0 || (names_tail(tail) && names_head(head))) return;
  if (vertices == 2) {
    file.fail(line, "the arc from ", excerpt(tail), " to ", excerpt(head),
              " has no cost that is a number; if this is a header, call the columns from and to");
  }
  file.note(line, "read as a header, though it names a vertex");
}

inline void read_edge_list(const text_file& file, arc_table& table,
                           const std::vector<std::string>& wanted) {
  if (table.names.empty() && !table.costs.empty()) {
    file.fail(0, "names its vertices, but the first file numbers them");
  }
  csv_reader rows(file, 3);
  const edge_columns columns = read_edge_header(file, rows);
  const std::size_t header_line = rows.line;
  const number_reader numbers = rows.numbers(columns.tail + columns.head == 1 ? 2 : 0);
  const std::vector<std::size_t> cost_fields = cost_columns(file, rows.line, columns, wanted);
  std::vector<std::string> names;
  names.reserve(cost_fields.size());
  for (const std::size_t field : cost_fields) names.push_back(columns.titles[field]);
  arc_collector arcs(file, table, names, rows.line);
  const auto vertex = [&](std::size_t field) {
    const std::string& name = rows.fields[field];
    if (name.empty()) file.fail(rows.line, "a vertex name is missing");
    const auto [entry, fresh] = table.numbers.try_emplace(name, table.names.size());
    if (fresh) table.names.push_back(name);
    return entry->second;
  };
  while (rows.next()) {
    if (rows.fields.size() > columns.titles.size()) {
      file.fail(rows.line, "has ", rows.fields.size(), " fields, but the table has ",
                columns.titles.size(), " columns");
    }
    rows.fields.resize(columns.titles.size());
    const std::uint32_t tail = vertex(columns.tail);
    arcs.add_arc(rows.line, tail, vertex(columns.head));
    for (std::size_t i = 0; i < cost_fields.size(); ++i) {
      const std::string& cost = rows.fields[cost_fields[i]];
      if (arcs.arcs() == 1 && wanted.empty() && !number_reader::is_number(cost)) {
        file.fail(rows.line, "the cost ", excerpt(cost), " is not a number; if column ",
                  cost_fields[i] + 1, " is no cost, name the columns that are");
      }
      arcs.add_cost(rows.line, i, cost, numbers);
    }
  }
  if (arcs.arcs() == 0) file.fail(0, "has no arcs");
  table.vertex_count = table.names.size();
  check_header(file, header_line, columns, table);
  note_similar_names(file, table.names);
  std::move(arcs).finish();
}

}  // namespace polypath::io::detail
