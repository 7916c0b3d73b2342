// Reads JSON (RFC 8259) in one pass. The library's own parser takes quadratic time in the keys of an object, has no
// limit on memory, and cannot be lenient with odd blanks or with the free text that other people's programs print.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <numeric>

#include "syntax/cases/json.h"
#include "syntax/parse_failure.h"
#include "syntax/text_file.h"
#include "syntax/utf8.h"

namespace arden::syntax {
namespace {

// How much damage a string may have. To mend a pattern or an input would change the question.
enum class Leniency { none, surrogates, surrogates_and_bytes };

Leniency leniency_of_field(std::string_view name) {
  constexpr auto reasons = std::to_array<std::string_view>({"error", "unsupported", "undecided", "broken"});
  if (std::ranges::find(reasons, name) != reasons.end()) return Leniency::surrogates_and_bytes;
  return name == "note" ? Leniency::surrogates : Leniency::none;  // parse_case() reads stray bytes as Latin-1
}

using JsonMembers = std::vector<std::pair<std::string, Json>>;

// A key that is repeated keeps its first place and its last value.
Json object_of(JsonMembers members) {
  std::vector<std::size_t> order(members.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {},
                    [&](std::size_t i) { return std::pair<std::string_view, std::size_t>(members[i].first, i); });
  for (std::size_t i = order.size(); i-- > 1;) {
    auto& later = members[order[i]];
    auto& earlier = members[order[i - 1]];
    if (later.first == earlier.first) earlier.second = std::exchange(later.second, Json::value_t::discarded);
  }
  Json::object_t object;
  Json::object_t::Container& list = object;  // which adds a key without searching for it
  list.reserve(members.size());
  for (auto& [key, value] : members) {
    if (!value.is_discarded()) list.emplace_back(std::move(key), std::move(value));
  }
  return object;
}

class JsonParser {
 public:
  explicit JsonParser(std::string_view text) : text_(text) {}

  Json whole() {
    Json json = value(0, Leniency::none);
    skip_blanks();
    if (at_ < text_.size()) expected("the end of the line");
    return json;
  }

 private:
  Json value(std::size_t depth, Leniency leniency) {
    skip_blanks();
    if (++values_ > max_json_values) fail_at(at_, 1, fmt::format("JSON past the limit of {} values", max_json_values));
    if (take("\"")) return string(leniency);
    if (take("true")) return true;
    if (take("false")) return false;
    if (take("null")) return nullptr;
    const bool is_list = take("[");
    if (!is_list && !take("{")) return number();
    if (depth == max_json_nesting) fail_at(at_ - 1, 1, fmt::format("JSON nested past {} levels", max_json_nesting));
    return is_list ? list(depth + 1) : object(depth + 1);
  }

  Json list(std::size_t depth) {
    Json::array_t items;
    if (take_token("]")) return items;
    do {
      items.push_back(value(depth, Leniency::none));
    } while (take_token(","));
    if (!take("]")) expected("a comma or ]");
    return items;
  }

  Json object(std::size_t depth) {
    if (take_token("}")) return Json::object();
    JsonMembers members;
    do {
      if (!take_token("\"")) expected("a field's name in double quotes");
      std::string name = string(Leniency::none);
      if (!take_token(":")) expected("a colon");
      Json member = value(depth, leniency_of_field(name));
      members.emplace_back(std::move(name), std::move(member));
    } while (take_token(","));
    if (!take("}")) expected("a comma or }");
    return object_of(std::move(members));
  }

  Json number() {
    constexpr std::size_t longest = 1000;
    const std::string_view start = text_.substr(at_, longest);
    const std::string_view token = start.substr(0, start.find_first_not_of("0123456789+-.eE"));
    std::uint64_t count = 0;
    const bool is_count = !token.empty() && (token[0] != '0' || token.size() == 1) &&
                          std::from_chars(token.begin(), token.end(), count) == std::from_chars_result{token.end(), {}};
    Json json = is_count ? Json(count) : Json::parse(token, nullptr, false);
    if (json.is_discarded()) expected(token.empty() ? "a value" : "a number that is well formed and not too large");
    at_ += token.size();
    return json;
  }

  std::string string(Leniency leniency) {
    const std::size_t opening = at_ - 1;
    std::string text;
    while (true) {
      const std::size_t start = at_;
      while (at_ < text_.size() && is_plain(text_[at_])) ++at_;
      text += text_.substr(start, at_ - start);
      if (at_ == text_.size()) fail_at(opening, 1, "not JSON: this string has no closing quote");
      if (take("\"")) return text;
      append_utf8(text, take("\\") ? escape(leniency) : raw_character(leniency));
    }
  }

  static bool is_plain(unsigned char c) { return c >= 0x20 && c < 0x80 && c != '"' && c != '\\'; }

  char32_t raw_character(Leniency leniency) {
    const std::optional<Decoded> first = decode_first(text_.substr(at_));
    if (first && first->code_point < 0x20) fail_at(at_, 1, "not JSON: a control character in a string must be escaped");
    if (!first && leniency != Leniency::surrogates_and_bytes) fail_at(at_, 1, "not JSON: a byte that is not UTF-8");
    at_ += first ? first->bytes : 1;
    return first ? first->code_point : U'\uFFFD';
  }

  char32_t escape(Leniency leniency) {
    const std::size_t start = at_ - 1;
    const std::size_t letter =
        at_ < text_.size() ? std::string_view("\"\\/bfnrt").find(text_[at_]) : std::string_view::npos;
    if (letter != std::string_view::npos) {
      ++at_;
      return U"\"\\/\b\f\n\r\t"[letter];
    }
    const std::optional<char32_t> unit = unit_escape_at(start);
    if (!unit) fail_at(start, 2, R"(not JSON: no such escape; a backslash itself is written \\)");
    at_ = start + 6;
    if (*unit >> 11 != 0x1B) return *unit;
    if (const char32_t low = unit_escape_at(at_).value_or(0); *unit >> 10 == 0x36 && low >> 10 == 0x37) {
      at_ += 6;
      return 0x10000 + ((*unit & 0x3FF) << 10) + (low & 0x3FF);
    }
    if (leniency == Leniency::none) fail_at(start, 6, "half of a surrogate pair is no character");
    return U'\uFFFD';
  }

  // The value of \uXXXX.
  std::optional<char32_t> unit_escape_at(std::size_t offset) const {
    const std::string_view text = text_.substr(offset, 6);
    std::uint32_t unit = 0;
    if (text.size() < 6 || !text.starts_with("\\u")) return std::nullopt;
    if (std::from_chars(text.begin() + 2, text.end(), unit, 16).ptr != text.end()) return std::nullopt;
    return unit;
  }

  void skip_blanks() {
    while (const std::size_t blank = blank_length(text_.substr(at_))) at_ += blank;
  }

  bool take(std::string_view word) {
    if (!text_.substr(at_).starts_with(word)) return false;
    at_ += word.size();
    return true;
  }

  bool take_token(std::string_view word) {
    skip_blanks();
    return take(word);
  }

  [[noreturn]] void expected(std::string_view what) const {
    fail_at(at_, 1, fmt::format("not JSON: expected {}", what));
  }

  std::string_view text_;
  std::size_t at_ = 0;
  std::size_t values_ = 0;
};

}  // namespace

Result<Json> parse_json_object(std::string_view text) {
  return catching_failure([&] {
    Json json = JsonParser(text).whole();
    if (!json.is_object()) fail_at(0, text.size(), "expected a JSON object");
    return json;
  });
}

}  // namespace arden::syntax
