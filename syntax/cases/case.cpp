#include "syntax/cases/case.h"

#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "syntax/cases/json.h"
#include "syntax/closest_word.h"
#include "syntax/display.h"
#include "syntax/parse_failure.h"
#include "syntax/text_file.h"
#include "syntax/utf8.h"

namespace arden::syntax {
namespace {

template <class... Handlers>
struct FieldVisitor : Handlers... {
  using Handlers::operator()...;
};

template <class... Handlers>
void visit_field(const Field& field, Handlers... handlers) {
  std::visit(FieldVisitor<Handlers...>{handlers...}, field.member);
}

// As in "a, b and c".
template <class Items>
std::string all_names(const Items& items) {
  std::string names;
  for (std::size_t i = 0; i < items.size(); ++i) {
    names += fmt::format("{}{}", i == 0 ? "" : i + 1 < items.size() ? ", " : " and ", name_of(items[i]));
  }
  return names;
}

void read_field(const Json& json, const Field& field, Case& question) {
  const auto found = json.find(field.name);
  const bool given = found != json.end() && !found->is_null();
  const auto require = [&](bool present) {
    if (!present) fail_at(0, 0, fmt::format(R"(a case of kind {} needs "{}")", name_of(question.kind), field.name));
  };
  const auto typed = [&](bool fits, std::string_view type) -> const Json& {
    if (!fits) fail_at(0, 0, fmt::format(R"("{}" must be {})", field.name, type));
    return *found;
  };
  visit_field(
      field,
      [&](Field::Text text) {
        std::optional<std::string> value = get_bytes(json, field.name);
        require(value.has_value());
        question.*text = *std::move(value);
      },
      [&](Field::Texts texts) {
        require(given || !field.required);
        if (!given) return;
        const bool fits = found->is_array() && std::all_of(found->begin(), found->end(), std::mem_fn(&Json::is_string));
        typed(fits, "a list of strings").get_to(question.*texts);
      },
      [&](Flavor Case::* flavor) {
        if (!given) return;
        const std::string name = typed(found->is_string(), "a string");
        if (!flavor_named(name)) {
          fail_at(0, 0,
                  fmt::format("unknown flavor {}: the flavors are {}", in_quotes(name.substr(0, 40)),
                              all_names(all_flavors)));
        }
        question.*flavor = *flavor_named(name);
      },
      [&](Sameness Case::* sameness) {
        if (!given) return;
        const std::optional<Sameness> named = sameness_named(typed(found->is_string(), "a string").get<std::string>());
        typed(named.has_value(), "one of " + all_names(all_samenesses));
        question.*sameness = *named;
      },
      [&](std::size_t Case::* number) {
        if (given) typed(found->is_number_unsigned(), "a count").get_to(question.*number);
      },
      [&](bool Case::* flag) {
        if (given) typed(found->is_boolean(), "true or false").get_to(question.*flag);
      });
}

void write_field(Json& json, const Field& field, const Case& question) {
  visit_field(
      field, [&](Field::Text text) { put_bytes(json, field.name, question.*text); },
      [&](Field::Texts texts) {
        if (field.required || !(question.*texts).empty()) json[field.name] = question.*texts;
      },
      [&](Flavor Case::* flavor) {
        if (question.*flavor != Flavor::re2) json[field.name] = name_of(question.*flavor);
      },
      [&](Sameness Case::* sameness) {
        if (question.*sameness != Sameness::language) json[field.name] = name_of(question.*sameness);
      },
      [&](auto plain) {
        if (question.*plain) json[field.name] = question.*plain;
      });
}

// A note or a program's comment saved in a legacy code page changes no answer, so it is read as Latin-1. Stray
// bytes anywhere else would have to be guessed at.
std::optional<Case> case_with_latin1_remarks(std::string_view line, std::span<const Kind> known) {
  const auto reading = [&](bool as_latin1) -> std::optional<Case> {
    std::string text;
    for (std::string_view rest = line; !rest.empty();) {
      const auto first = decode_first(rest);
      append_utf8(text, first ? first->code_point : as_latin1 ? static_cast<unsigned char>(rest[0]) : U'\uFFFD');
      rest.remove_prefix(first ? first->bytes : 1);
    }
    Result<Case> question = parse_case(text, known);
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

bool takes_flavor(Kind kind) {
  return std::ranges::any_of(fields_of(kind),
                             [](const Field& field) { return std::holds_alternative<Flavor Case::*>(field.member); });
}

std::vector<CaseText> texts_in(const Case& question) {
  std::vector<CaseText> texts;
  for (const Field& field : fields_of(question.kind)) {
    visit_field(
        field, [&](Field::Text text) { texts.push_back({&field, &(question.*text)}); },
        [&](Field::Texts list) {
          for (std::size_t place = 0; const std::string& text : question.*list)
            texts.push_back({&field, &text, ++place});
        },
        [](auto /*no_text*/) {});
  }
  return texts;
}

const std::string& subject_of(const Case& question) {
  static const std::string none;
  const std::vector<CaseText> texts = texts_in(question);
  return texts.empty() ? none : *texts.front().text;
}

std::size_t size_of(const Case& question) {
  std::size_t size = 0;
  for (const CaseText& each : texts_in(question)) size += each.text->size();
  return size;
}

Case case_from(const Json& json, std::span<const Kind> known) {
  const std::optional<std::string> name = get_bytes(json, "kind");
  const auto kind = std::ranges::find_if(known, [&](Kind each) { return name_of(each) == name; });
  if (kind == known.end()) {
    std::vector<std::string_view> names;
    names.reserve(known.size());
    for (const Kind each : known) names.push_back(name_of(each));
    fail_at(
        0, 0,
        fmt::format("{}: the kinds are {}{}", name ? "unknown kind " + in_quotes(name->substr(0, 40)) : R"(no "kind")",
                    all_names(known), did_you_mean(name.value_or(""), names)));
  }
  Case question{.kind = *kind};
  for (const Field& field : fields_of(*kind)) read_field(json, field, question);
  if (const auto expect = json.find("expect"); expect != json.end() && !expect->is_null()) {
    question.expect = value_from(*expect, kind->form().answer, "expect");
  }
  if (const auto note = json.find("note"); note != json.end() && note->is_string()) question.note = *note;
  return question;
}

Json json_of(const Case& question) {
  Json json = {{"kind", name_of(question.kind)}};
  for (const Field& field : fields_of(question.kind)) write_field(json, field, question);
  if (question.expect) json["expect"] = json_of(*question.expect);
  if (!question.note.empty()) json["note"] = question.note;
  return json;
}

std::string to_json(const Case& question) { return json_text(json_of(question)); }

Result<Case> parse_case(std::string_view line, std::span<const Kind> known) {
  const Result<Json> json = parse_json_object(line);
  if (json) return catching_failure([&] { return case_from(*json, known); });
  if (is_utf8(line)) return tl::unexpected(json.error());
  if (std::optional<Case> question = case_with_latin1_remarks(line, known)) return *std::move(question);
  Error error = json.error();
  error.message += R"(; save the file as UTF-8, and give other bytes in "input_hex")";
  return tl::unexpected(std::move(error));
}

}  // namespace arden::syntax
