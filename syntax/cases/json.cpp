#include "syntax/cases/json.h"

#include <fmt/core.h>

#include <charconv>

#include "syntax/parse_failure.h"
#include "syntax/utf8.h"

namespace arden::syntax {

std::string json_text(const Json& json, int indent) {
  const std::string dumped = json.dump(indent, ' ', false, Json::error_handler_t::replace);
  std::string text;
  for (std::string_view rest = dumped; !rest.empty();) {
    const Decoded first = decode_first(rest).value_or(Decoded{0, 1});
    if (first.code_point >= 0x7F && first.code_point <= 0xFFFF && is_invisible(first.code_point)) {
      text += fmt::format("\\u{:04x}", static_cast<std::uint32_t>(first.code_point));
    } else {
      text += rest.substr(0, first.bytes);
    }
    rest.remove_prefix(first.bytes);
  }
  return text;
}

void put_bytes(Json& object, const std::string& name, std::string_view bytes) {
  if (is_utf8(bytes)) {
    object[name] = bytes;
    return;
  }
  constexpr std::string_view digits = "0123456789abcdef";
  std::string hex;
  for (const unsigned char byte : bytes) hex += {digits[byte >> 4], digits[byte & 15]};
  object[name + "_hex"] = std::move(hex);
}

std::optional<std::string> get_bytes(const Json& object, const std::string& name) {
  const auto plain = object.find(name);
  const auto hex = object.find(name + "_hex");
  if (plain != object.end()) {
    if (hex != object.end()) fail_at(0, 0, fmt::format(R"(give "{0}" or "{0}_hex", not both)", name));
    if (!plain->is_string()) fail_at(0, 0, fmt::format(R"("{}" must be a string)", name));
    return plain->get<std::string>();
  }
  if (hex == object.end()) return std::nullopt;
  const auto malformed = [&] { fail_at(0, 0, fmt::format(R"("{}_hex" must be pairs of hexadecimal digits)", name)); };
  const auto* digits = hex->get_ptr<const std::string*>();
  if (digits == nullptr || digits->size() % 2 != 0) malformed();
  std::string bytes;
  for (const char* pair = digits->data(); pair != digits->data() + digits->size(); pair += 2) {
    unsigned char byte = 0;
    if (std::from_chars(pair, pair + 2, byte, 16).ptr != pair + 2) malformed();
    bytes += static_cast<char>(byte);
  }
  return bytes;
}

}  // namespace arden::syntax
