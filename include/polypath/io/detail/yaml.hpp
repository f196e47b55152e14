// Access to a YAML document, with errors that give the line.
#pragma once

#include <yaml-cpp/depthguard.h>
#include <yaml-cpp/yaml.h>

#include <polypath/io/detail/number_reader.hpp>

namespace polypath::io::detail {

// The parser takes about a hundred times a file's size in memory.
inline constexpr std::size_t max_yaml_bytes = std::size_t{64} << 20U;

class yaml_value {
 public:
  /// The whole document.
  explicit yaml_value(const text_file& file) : yaml_value(file, parse(file), "the file", 0) {}

  [[nodiscard]] std::size_t line() const { return line_; }

  template <class... Parts>
  [[noreturn]] void fail(const Parts&... parts) const {
    file_->fail(line_, what_, " ", parts...);
  }

  /// The same value under another name in messages.
  [[nodiscard]] yaml_value called(std::string what) const {
    return {*file_, node_, std::move(what), line_};
  }

  /// The value under a key, in any letter case.
  [[nodiscard]] std::optional<yaml_value> find(std::string_view key) const {
    if (!node_.IsMap()) fail("must be a mapping with the key '", key, "'");
    std::optional<yaml_value> found;
    for (const auto& entry : node_) {
      if (!entry.first.IsScalar() || !is_word(trimmed(entry.first.Scalar()), {key})) continue;
      if (found) file_->fail(line_of(entry.first), what_, " has '", key, "' twice");
      found.emplace(
          yaml_value(*file_, entry.second, concat("'", key, "' of ", what_), line_of(entry.first)));
    }
    return found;
  }

  yaml_value operator[](std::string_view key) const {
    std::optional<yaml_value> found = find(key);
    if (!found) fail("has no '", key, "'");
    return std::move(*found);
  }

  /// Notes each key that is not one of `known`, since it may be a misspelt one.
  void note_other_keys(std::initializer_list<std::string_view> known) const {
    for (const auto& entry : node_) {
      if (entry.first.IsScalar() && is_word(trimmed(entry.first.Scalar()), known)) continue;
      file_->note(line_of(entry.first), "the key ", excerpt(entry.first.Scalar()), " is not used");
    }
  }

  /// A key without a value is an empty list.
  [[nodiscard]] std::vector<yaml_value> items() const {
    if (!node_.IsSequence() && !node_.IsNull()) fail("must be a list");
    std::vector<yaml_value> all;
    for (const auto& item : node_)
      all.push_back({*file_, item, what_, item.IsNull() ? line_ : line_of(item)});
    return all;
  }

  [[nodiscard]] std::string_view text() const {
    if (!node_.IsScalar()) fail("must be a single value");
    return node_.Scalar();
  }

  [[nodiscard]] double number() const {
    return number_reader(*file_).read(trimmed(text()), line_, what_).value();
  }

  [[nodiscard]] std::int64_t integer(std::int64_t least, std::int64_t most) const {
    return number_reader(*file_).read_integer(trimmed(text()), line_, what_, least, most);
  }

 private:
  yaml_value(const text_file& file, const YAML::Node& node, std::string what, std::size_t line)
      : file_(&file), node_(node), what_(std::move(what)), line_(line) {}

  static std::size_t line_of(const YAML::Mark& mark) {
    return static_cast<std::size_t>(std::max(mark.line + 1, 0));
  }
  static std::size_t line_of(const YAML::Node& node) { return line_of(node.Mark()); }

  static YAML::Node parse(const text_file& file) {
    if (file.text().size() > max_yaml_bytes)
      file.fail(0, "is larger than the limit of 64 MiB for YAML");
    // The parser would read the first document and drop the rest.
    bool begun = false;
    for (line_reader lines(file); lines.next();) {
      if (begun && lines.text == "---") file.fail(lines.number, "begins a second document");
      begun = begun || (lines.text[0] != '#' && lines.text[0] != '%');
    }
    try {
      return YAML::Load(file.text());
    } catch (const YAML::DeepRecursion& error) {
      file.fail(line_of(error.mark), "is nested too deeply");
    } catch (const YAML::Exception& error) {
      const bool tabs = file.text().find("\n\t") != std::string::npos;
      file.fail(line_of(error.mark), "is not valid YAML: ", printable(error.msg),
                tabs ? "; YAML is indented with spaces, not tabs" : "");
    }
  }

  const text_file* file_;
  YAML::Node node_;
  std::string what_;
  std::size_t line_;
};

}  // namespace polypath::io::detail
