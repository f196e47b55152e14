// Reads the records of a delimited table, and finds out its delimiter.
#pragma once

#include <map>
#include <vector>

#include <polypath/io/detail/number_reader.hpp>

namespace polypath::io::detail {

/// A copy reads on from the same place.
class csv_reader {
 public:
  /// The record's fields, unquoted and trimmed, without the empty ones at its end.
  std::vector<std::string> fields;
  /// The line on which the record begins.
  std::size_t line = 0;

  /// `least_fields` is how many a record of data has at least, and `likely_fields` how many it
  /// should have.
  csv_reader(const text_file& file, std::size_t least_fields, std::size_t likely_fields = 0)
      : file_(&file), rest_(file.text()) {
    // Excel's way to declare the delimiter.
    if (rest_.size() > 5 && is_word(rest_.substr(0, 4), {"sep="}) && rest_[5] == '\n') {
      delimiter_ = rest_[4];
      rest_.remove_prefix(5);
      return;
    }
    char best = ',';
    std::size_t best_score = 0;
    // A comma comes late, because the other delimiters go with decimal commas.
    for (const char candidate : {'\t', ';', '|', ',', ' '}) {
      delimiter_ = candidate;
      const std::size_t score =
          regular_records(std::max<std::size_t>(least_fields, 2), likely_fields);
      // Names have spaces too, so a space must do much better, unless it only mixes with tabs.
      if (score > (candidate == ' ' && best != '\t' ? 2 * best_score : best_score)) {
        best = candidate;
        best_score = score;
      }
    }
    delimiter_ = best;
  }

  /// Reads the next record that has a field. Returns false at the end.
  bool next() {
    do {
      if (rest_.empty()) return false;
      line = next_line_;
      if (const char* fault = read_record()) file_->fail(line, fault);
    } while (fields.empty());
    return true;
  }

  /// A reader for the numbers of the records from here on, in the fields from `first` on.
  [[nodiscard]] number_reader numbers(std::size_t first) const {
    // Semicolons are the mark of a locale in which 1.234 may be a whole number.
    number_reader reader(*file_, delimiter_ == ';' ? '\0' : '.');
    for (csv_reader ahead = *this; ahead.next();) {
      for (std::size_t i = first; i < ahead.fields.size(); ++i) reader.learn(ahead.fields[i]);
    }
    return reader;
  }

 private:
  /// How many of the first records have the commonest number of fields. Those with the likely
  /// number count more.
  [[nodiscard]] std::size_t regular_records(std::size_t least_fields,
                                            std::size_t likely_fields) const {
    std::map<std::size_t, std::size_t> counts;
    std::size_t most = 0;
    csv_reader ahead = *this;
    for (int records = 0; records < 64 && !ahead.rest_.empty();) {
      const bool whole = ahead.read_record() == nullptr;
      records += ahead.fields.empty() ? 0 : 1;
      if (whole && ahead.fields.size() >= least_fields) {
        most = std::max(most, ++counts[ahead.fields.size()]);
      }
    }
    return most + 2 * counts[likely_fields];
  }

  [[nodiscard]] bool ends_field(char next) const {
    return next == '\n' || next == delimiter_ || (delimiter_ == ' ' && next == '\t');
  }

  void skip_blanks() {
    while (!rest_.empty() && is_blank(rest_[0]) && (delimiter_ == ' ' || rest_[0] != delimiter_)) {
      rest_.remove_prefix(1);
    }
  }

  /// Returns what is wrong with the record, or null.
  const char* read_record() {
    fields.clear();
    // Files that have been joined have a byte-order mark where each began.
    if (rest_.starts_with("\xEF\xBB\xBF")) rest_.remove_prefix(3);
    const char* fault = nullptr;
    for (bool more = true; more;) {
      skip_blanks();
      std::string& field = fields.emplace_back();
      const bool quoted = rest_.starts_with('"');
      if (quoted && !read_quoted(field)) return "a quote is opened here and never closed";
      std::size_t end = 0;
      while (end < rest_.size() && !ends_field(rest_[end])) ++end;
      const std::string_view text = trimmed(rest_.substr(0, end));
      if (quoted && !text.empty()) fault = "text follows a closing quote";
      field = quoted ? std::string(trimmed(field)) : std::string(text);
      more = end < rest_.size() && rest_[end] != '\n';
      rest_.remove_prefix(std::min(end + 1, rest_.size()));
    }
    ++next_line_;
    while (!fields.empty() && fields.back().empty()) fields.pop_back();
    return fault;
  }

  bool read_quoted(std::string& field) {
    for (rest_.remove_prefix(1); !rest_.empty(); rest_.remove_prefix(1)) {
      if (rest_[0] == '"') {
        rest_.remove_prefix(1);
        if (!rest_.starts_with('"')) return true;
      }
      if (rest_[0] == '\n') ++next_line_;
      field += rest_[0];
    }
    return false;
  }

  const text_file* file_;
  std::string_view rest_;
  std::size_t next_line_ = 1;
  char delimiter_ = ',';
};

}  // namespace polypath::io::detail
