// JSON as Arden reads and writes it. This header is slow to compile: include it from .cpp files only.
#pragma once

#include <nlohmann/json.hpp>
#include <optional>
#include <string>
#include <string_view>

#include "arden/error.h"
#include "syntax/cases/answer.h"
#include "syntax/cases/case.h"

namespace arden::syntax {

using Json = nlohmann::ordered_json;

inline constexpr std::size_t max_json_nesting = 64;
inline constexpr std::size_t max_json_values = 2'000'000;

// Takes linear time. Refuses anything but an object, and one past the limits above. In a field of free text, such as
// "error" or "note", half of a surrogate pair becomes U+FFFD; anywhere else it is refused.
Result<Json> parse_json_object(std::string_view text);

// On one line unless `indent` is given. Bytes that are not UTF-8 become U+FFFD, and invisible characters escapes.
std::string json_text(const Json& json, int indent = -1);

// Bytes go in the field `name` if they are UTF-8, and otherwise in `name`_hex.
void put_bytes(Json& object, const std::string& name, std::string_view bytes);
// Fails by ParseFailure if the field has the wrong form.
std::optional<std::string> get_bytes(const Json& object, const std::string& name);

Json json_of(const Answer& answer);
Json json_of(const Case& question);
Json json_of(const Value& value);
// These fail by ParseFailure. `field` is the name that the value stands under.
Case case_from(const Json& json, std::span<const Kind> known);
Value value_from(const Json& json, Value::Shape shape, std::string_view field);

}  // namespace arden::syntax
