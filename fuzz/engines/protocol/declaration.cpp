#include "fuzz/engines/protocol/declaration.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>

#include "fuzz/kinds/matching/domain.h"
#include "syntax/cases/answer.h"
#include "syntax/display.h"
#include "syntax/parse_failure.h"

namespace arden::fuzz {
namespace {

constexpr std::size_t longest_version = 80;

[[noreturn]] void fail_declaration(const std::string& fault) {
  syntax::fail_at(0, 0, "the candidate's declaration " + fault);
}

// The member of `known` that a text in `field` names.
template <class Values>
auto named_value(const std::string& name, const char* field, const Values& known) {
  const auto found = std::ranges::find_if(known, [&](auto value) { return name_of(value) == name; });
  if (found != known.end()) return *found;
  std::string names;
  for (const auto value : known) names += fmt::format("{}{}", names.empty() ? "" : ", ", name_of(value));
  fail_declaration(
      fmt::format("has an unknown name in \"{}\": {}. The names are {}", field, syntax::in_quotes(name), names));
}

// The first of `known` if there is no such field.
template <class Values>
auto declared_value(const nlohmann::json& object, const char* field, const Values& known) {
  const auto name = object.find(field);
  if (name == object.end()) return known.front();
  if (!name->is_string()) fail_declaration(fmt::format("must give \"{}\" as a name", field));
  return named_value(name->get<std::string>(), field, known);
}

template <class Item>
std::optional<std::vector<Item>> declared_list(const nlohmann::json& object, const char* field,
                                               const std::vector<Item>& known) {
  const auto list = object.find(field);
  if (list == object.end()) return std::nullopt;
  const auto is_text = [](const nlohmann::json& item) { return item.is_string(); };
  if (!list->is_array() || !std::all_of(list->begin(), list->end(), is_text)) {
    fail_declaration(fmt::format("must give \"{}\" as a list of names", field));
  }
  std::vector<Item> items;
  for (const nlohmann::json& name : *list) items.push_back(named_value(name.get<std::string>(), field, known));
  return items;
}

Protocol declared_protocol(const nlohmann::json& object) {
  const auto number = object.find("protocol");
  if (number == object.end() || *number == 1) return Protocol::first;
  if (*number != 2) fail_declaration("must give \"protocol\" as the number 1 or 2");
  return Protocol::second;
}

// Why a candidate cannot be sent cases of this kind; empty if it can.
std::string obstacle_to(Kind kind, const Declaration& declared, std::span<const Kind> deliverable) {
  const auto holds_pattern = [](const syntax::Field& field) { return field.holds == syntax::Field::Holds::pattern; };
  if (std::ranges::count(deliverable, kind) == 0) return "which only a program can take: use --exec";
  if (spec_of(kind).since > declared.protocol) return "which needs \"protocol\": 2";
  if (declared.flavor != Flavor::re2 && !takes_flavor(kind) && std::ranges::any_of(fields_of(kind), holds_pattern)) {
    return "whose patterns are always in the flavor re2";
  }
  return "";
}

std::set<Kind> declared_kinds(const nlohmann::json& object, const Declaration& declared,
                              std::span<const Kind> deliverable) {
  const std::vector<Kind> known(all_kinds().begin(), all_kinds().end());
  const auto listed = declared_list(object, "kinds", known);
  std::set<Kind> chosen;
  for (const Kind kind : listed.value_or(known)) {
    const std::string obstacle = obstacle_to(kind, declared, deliverable);
    if (listed && !obstacle.empty()) fail_declaration(fmt::format("has the kind {}, {}", name_of(kind), obstacle));
    if (obstacle.empty() && (listed || !spec_of(kind).transforms)) chosen.insert(kind);
  }
  if (chosen.empty()) fail_declaration("lists no kinds");
  return chosen;
}

Features declared_features(const nlohmann::json& object, const Declaration& declared) {
  const Features known = Features::known_to(declared.protocol);
  const auto in_field = [&](const char* field, Features otherwise) {
    Features listed;
    for (const Feature feature : declared_list(object, field, Features::all().list()).value_or(otherwise.list())) {
      if (!known.has(feature)) {
        fail_declaration(fmt::format("has the feature {}, which needs \"protocol\": 2", name_of(feature)));
      }
      listed.add(feature);
    }
    return listed;
  };
  const Features features = in_field("features", known).without(in_field("without", {}));
  const Features uncountable = declared.offsets == OffsetUnit::bytes ? Features() : Features{Feature::invalid_utf8};
  return features.common_with(features_in_flavor(declared.flavor)).without(uncountable);
}

Declaration declaration_from(std::string_view line, std::span<const Kind> deliverable) {
  const nlohmann::json object = nlohmann::json::parse(line.empty() ? std::string_view("{}") : line, nullptr, false);
  if (!object.is_object()) fail_declaration("is not a JSON object: " + syntax::printable(line.substr(0, 200)));
  Declaration declared{.protocol = declared_protocol(object)};
  // To protocol 1 these are unknown fields, which are ignored.
  if (declared.protocol == Protocol::second) {
    using enum OffsetUnit;
    declared.flavor = declared_value(object, "flavor", all_flavors);
    declared.offsets = declared_value(object, "offsets", std::array{bytes, code_points, utf16});
  }
  declared.kinds = declared_kinds(object, declared, deliverable);
  if (std::ranges::any_of(declared.kinds, [](Kind kind) { return spec_of(kind).transforms; })) {
    if (!object.contains("as"))
      fail_declaration(R"(must say in "as" what it keeps: language, search, spans or groups)");
    declared.keeps = declared_value(object, "as", syntax::all_samenesses);
  }
  declared.features = declared_features(object, declared);
  if (const auto version = object.find("version"); version != object.end() && version->is_string()) {
    declared.version = syntax::printable(version->get<std::string>().substr(0, longest_version));
  }
  return declared;
}

}  // namespace

bool is_declaration(std::string_view line) {
  constexpr std::array fields = {R"("kinds")", R"("features")", R"("without")", R"("protocol")", R"("version")"};
  const auto is_mentioned = [&](std::string_view field) { return line.find(field) != std::string_view::npos; };
  return std::ranges::any_of(fields, is_mentioned) && !syntax::parse_answer(line);
}

Result<Declaration> parse_declaration(std::string_view line, std::span<const Kind> deliverable) {
  return syntax::catching_failure([&] { return declaration_from(line, deliverable); });
}

Features features_in_flavor(Flavor flavor) {
  return Features::all().without(find_features.without(matching_domain().features_in(flavor)));
}

}  // namespace arden::fuzz
