// Access to a JSON document, with errors that say where in it the fault is.
#pragma once

#include <nlohmann/json.hpp>

#include <polypath/io/text_file.hpp>

namespace polypath::io::detail {

inline constexpr int max_json_depth = 64;

inline nlohmann::json parse_json(const text_file& file) {
  using json = nlohmann::json;
  try {
    return json::parse(file.text(), [&](int depth, json::parse_event_t /*event*/, json& /*value*/) {
      if (depth > max_json_depth) file.fail(0, "is nested more than ", max_json_depth, " deep");
      return true;
    });
  } catch (const json::parse_error& error) {
    const std::string_view cause = error.what();
    file.fail(file.line_at(error.byte - 1), "is not valid JSON",
              printable(cause.substr(std::min(cause.find(": "), cause.size()), 100)));
  } catch (const json::exception& /*error*/) {
    file.fail(0, "has a number that is out of range");
  }
}

/// It refers to the file and the document.
class json_value {
 public:
  json_value(const text_file& file, const nlohmann::json& value, std::string where = {})
      : file_(&file), value_(&value), where_(std::move(where)) {}

  template <class... Parts>
  [[noreturn]] void fail(const Parts&... parts) const {
    file_->fail(0, where_.empty() ? "the document" : where_, " ", parts...);
  }

  [[nodiscard]] bool has(const char* key) const {
    return value_->is_object() && value_->contains(key);
  }

  json_value operator[](const char* key) const {
    if (!has(key)) fail("has no \"", key, "\"");
    return {*file_, value_->at(key), concat(where_, where_.empty() ? "" : ".", key)};
  }

  /// With a `count`, there must be that many.
  [[nodiscard]] std::vector<json_value> items(std::size_t count = 0) const {
    if (!value_->is_array()) fail("must be a list");
    if (count > 0 && value_->size() != count)
      fail("must have ", count, " items, not ", value_->size());
    std::vector<json_value> all;
    for (const nlohmann::json& item : *value_)
      all.emplace_back(*file_, item, concat(where_, "[", all.size(), "]"));
    return all;
  }

  [[nodiscard]] double number() const {
    if (!value_->is_number()) fail("must be a number");
    return value_->get<double>();
  }

  [[nodiscard]] int integer(int least, int most) const {
    const double value = number();
    if (value < least || value > most || value != std::floor(value))
      fail("must be a whole number from ", least, " to ", most);
    return static_cast<int>(value);
  }

  /// The number as decimal text, exact for integers of up to 64 bits.
  [[nodiscard]] std::string number_text() const {
    static_cast<void>(number());
    return value_->dump();
  }

 private:
  const text_file* file_;
  const nlohmann::json* value_;
  std::string where_;
};

}  // namespace polypath::io::detail
