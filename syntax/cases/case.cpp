#include "syntax/cases/case.h"

#include <fmt/core.h>

#include <algorithm>

#include "syntax/cases/json.h"
#include "syntax/display.h"
#include "syntax/parse_failure.h"
#include "syntax/text_file.h"
#include "syntax/utf8.h"

namespace arden::syntax {
namespace {

constexpr auto kind_names =
    std::to_array<std::string_view>({"match", "search", "equiv", "subset", "kat", "hoare", "sentence"});

void read_assumptions(const Json& json, Case& question) {
  const auto list = json.find("assume");
  if (list == json.end() || list->is_null()) return;
  if (!list->is_array() ||
      !std::all_of(list->begin(), list->end(), [](const Json& each) { return each.is_string(); })) {
    fail_at(0, 0, R"("assume" must be a list of strings)");
  }
  question.assume = list->get<std::vector<std::string>>();
}

// A note or a program's comment saved in a legacy code page changes no answer, so it is read as Latin-1. Stray
// bytes anywhere else would have to be guessed at.
std::optional<Case> case_with_latin1_remarks(std::string_view line) {
  const auto reading = [&](bool as_latin1) -> std::optional<Case> {
    std::string text;
    for (std::string_view rest = line; !rest.empty();) {
      const auto first = decode_first(rest);
      append_utf8(text, first ? first->code_point : as_latin1 ? static_cast<unsigned char>(rest[0]) : U'\uFFFD');
      rest.remove_prefix(first ? first->bytes : 1);
    }
    Result<Case> question = parse_case(text);
    return question ? std::optional(*std::move(question)) : std::nullopt;
  };
  const auto without_remarks = [](Case question) {
    std::string code;
    for (const std::string_view each : split_lines(question.program)) (code += each.substr(0, each.find('#'))) += '\n';
    question.program = code;
    question.note.clear();
    return question;
  };
  std::optional<Case> latin1 = reading(true);
  const std::optional<Case> replaced = reading(false);
  if (latin1 && replaced && without_remarks(*latin1) == without_remarks(*replaced)) return latin1;
  return std::nullopt;
}

}  // namespace

std::string_view name_of(Kind kind) { return kind_names[static_cast<std::size_t>(kind)]; }

std::optional<Kind> kind_named(std::string_view name) {
  const auto* found = std::ranges::find(kind_names, name);
  if (found == kind_names.end()) return std::nullopt;
  return static_cast<Kind>(found - kind_names.begin());
}

std::span<const Field> fields_of(Kind kind) {
  static constexpr auto fields = std::to_array<Field>({{"pattern", &Case::pattern},
                                                       {"input", &Case::input},
                                                       {"left", &Case::left},
                                                       {"right", &Case::right},
                                                       {"claim", &Case::claim},
                                                       {"program", &Case::program}});
  const std::span<const Field> all = fields;
  if (kind == Kind::match || kind == Kind::search) return all.subspan(0, 2);
  if (kind == Kind::equiv || kind == Kind::subset) return all.subspan(2, 2);
  if (kind == Kind::sentence) return all.subspan(1, 1);
  return all.subspan(kind == Kind::kat ? 4 : 5, 1);
}

const std::string& text_of(const Case& question, std::size_t number) {
  if (number > 0 && number <= question.assume.size()) return question.assume[number - 1];
  const std::span<const Field> fields = fields_of(question.kind);
  return question.*fields[std::min(number, fields.size() - 1)].member;
}

std::size_t size_of(const Case& question) {
  std::size_t size = 0;
  for (const Field& field : fields_of(question.kind)) size += (question.*field.member).size();
  for (const std::string& assumption : question.assume) size += assumption.size();
  return size;
}

Case case_from(const Json& json) {
  const std::optional<std::string> kind_name = get_bytes(json, "kind");
  const std::optional<Kind> kind = kind_named(kind_name.value_or(""));
  if (!kind) {
    fail_at(0, 0,
            fmt::format("{}: the kinds are match, search, equiv, subset, kat, hoare and sentence",
                        kind_name ? "unknown kind " + in_quotes(kind_name->substr(0, 40)) : R"(no "kind")"));
  }
  Case question{.kind = *kind};
  for (const Field& field : fields_of(*kind)) {
    std::optional<std::string> value = get_bytes(json, field.name);
    if (!value) fail_at(0, 0, fmt::format(R"(a case of kind {} needs "{}")", *kind_name, field.name));
    question.*field.member = *std::move(value);
  }
  if (*kind == Kind::kat) read_assumptions(json, question);
  if (const auto expect = json.find("expect"); expect != json.end() && !expect->is_null()) {
    if (!expect->is_boolean()) fail_at(0, 0, R"("expect" must be true or false)");
    question.expect = expect->get<bool>();
  }
  if (const auto note = json.find("note"); note != json.end() && note->is_string()) question.note = *note;
  return question;
}

Json json_of(const Case& question) {
  Json json = {{"kind", name_of(question.kind)}};
  for (const Field& field : fields_of(question.kind)) put_bytes(json, field.name, question.*field.member);
  if (!question.assume.empty()) json["assume"] = question.assume;
  if (question.expect) json["expect"] = *question.expect;
  if (!question.note.empty()) json["note"] = question.note;
  return json;
}

std::string to_json(const Case& question) { return json_text(json_of(question)); }

Result<Case> parse_case(std::string_view line) {
  const Result<Json> json = parse_json_object(line);
  if (json) return catching_failure([&] { return case_from(*json); });
  if (is_utf8(line)) return tl::unexpected(json.error());
  if (std::optional<Case> question = case_with_latin1_remarks(line)) return *std::move(question);
  Error error = json.error();
  error.message += R"(; save the file as UTF-8, and give other bytes in "input_hex")";
  return tl::unexpected(std::move(error));
}

}  // namespace arden::syntax
