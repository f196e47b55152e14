/// \file
/// The reader for tables of cell costs.
#pragma once

#include <polypath/io/detail/cost_column.hpp>
#include <polypath/io/detail/csv_reader.hpp>
#include <polypath/io/grid_instance.hpp>

namespace polypath::io {

namespace detail {

inline bool counts_from_zero(const std::vector<std::string>& fields) {
  for (std::size_t i = 0; i < fields.size(); ++i) {
    if (fields[i] != std::to_string(i)) return false;
  }
  return true;
}

}  // namespace detail

/// Reads a delimited table with a row for each y and a column for each x. A free cell's cost must
/// be positive. Throws `input_error`.
inline cost_table read_cost_table(const text_file& file, const grid_map& map) {
  const auto width = static_cast<std::size_t>(map.width());
  detail::csv_reader rows(file, 1, width);
  for (detail::csv_reader ahead = rows;
       ahead.next() &&
       std::none_of(ahead.fields.begin(), ahead.fields.end(), detail::number_reader::is_number);
       rows = ahead) {
    file.note(ahead.line, "read as a title");
  }
  // A data frame's column numbers. They cannot be costs, since a free cell's is positive.
  if (detail::csv_reader ahead = rows; width > 2 && map.is_free({0, 0}) && ahead.next() &&
                                       ahead.fields.size() == width &&
                                       detail::counts_from_zero(ahead.fields)) {
    file.note(ahead.line, "read as a header");
    rows = ahead;
  }
  const detail::number_reader numbers = rows.numbers(0);
  detail::cost_column column;
  int y = 0;
  for (; rows.next(); ++y) {
    if (y == map.height()) file.fail(rows.line, "has more rows than the map's ", map.height());
    if (rows.fields.size() != width)
      file.fail(rows.line, "has ", rows.fields.size(), " costs, but the map is ", width, " wide");
    for (int x = 0; const std::string& text : rows.fields) {
      const cell at{x++, y};
      const detail::decimal cost = numbers.read(text, rows.line, "the cost");
      if (cost.units == 0 && map.is_free(at)) {
        file.fail(rows.line, "the cost of ", at,
                  " is zero; with many agents every cost must be positive,"
                  " or a search could put off a collision for ever at no cost");
      }
      column.add(file, rows.line, text, cost);
    }
  }
  if (y < map.height()) file.fail(0, "has ", y, " rows, but the map has ", map.height());
  cost_table read{.objective = {detail::stem_of(file)}};
  read.costs = std::move(column).scaled(file, read.objective.name, read.objective.decimals);
  return read;
}

}  // namespace polypath::io
