#include "syntax/cases/value.h"

#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "syntax/cases/json.h"
#include "syntax/parse_failure.h"

namespace arden::syntax {
namespace {

template <class Test>
bool is_list_of(const Json& json, Test fits) {
  return json.is_array() && std::all_of(json.begin(), json.end(), fits);
}

bool is_list_of_counts(const Json& json) { return is_list_of(json, std::mem_fn(&Json::is_number_unsigned)); }

bool is_match(const Json& json) {
  const auto is_group = [](const Json& span) {
    return span.is_null() || (is_list_of_counts(span) && span.size() == 2);
  };
  return is_list_of(json, is_group) && !json.empty() && !json.front().is_null();
}

}  // namespace

Json json_of(const Value& value) {
  if (value.pattern_numbers() != nullptr) return *value.pattern_numbers();
  if (value.matches() == nullptr) return value.is_yes();
  Json matches = Json::array();
  for (const Match& match : *value.matches()) {
    Json& spans = matches.emplace_back(Json::array());
    for (const auto& span : match) spans.push_back(span ? Json::array({span->start, span->end}) : Json());
  }
  return matches;
}

Value value_from(const Json& json, Value::Shape shape, std::string_view field) {
  const auto require = [&](bool fits, std::string_view type) {
    if (!fits) fail_at(0, 0, fmt::format(R"("{}" must be {})", field, type));
  };
  if (shape == Value::Shape::yes_or_no) {
    require(json.is_boolean(), "true or false");
    return json.get<bool>();
  }
  if (shape == Value::Shape::pattern_numbers) {
    require(is_list_of_counts(json), "a list of patterns' numbers, as in [0, 3]");
    return json.get<PatternNumbers>();
  }
  require(is_list_of(json, is_match), "a list of matches, each a list of spans, as in [[[0, 2], null, [1, 2]]]");
  Matches matches;
  for (const Json& spans : json) {
    Match& match = matches.emplace_back();
    for (const Json& span : spans) {
      match.push_back(span.is_null() ? std::nullopt : std::optional(arden::Span{span[0], span[1]}));
    }
  }
  return matches;
}

}  // namespace arden::syntax
