#include "fuzz/engines/protocol/declaration.h"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "syntax/cases/answer.h"
#include "syntax/display.h"

namespace arden::fuzz {
namespace {

tl::unexpected<Error> faulty_declaration(const std::string& fault) {
  return tl::unexpected(Error{.message = "the candidate's declaration " + fault});
}

// The members of `known` that the list in `field` names, or `otherwise` if there is no such field.
template <class Value>
Result<std::vector<Value>> declared_list(const nlohmann::json& object, const char* field,
                                         const std::vector<Value>& known, const std::vector<Value>& otherwise) {
  const auto list = object.find(field);
  if (list == object.end()) return otherwise;
  const auto is_text = [](const nlohmann::json& item) { return item.is_string(); };
  if (!list->is_array() || !std::all_of(list->begin(), list->end(), is_text)) {
    return faulty_declaration(fmt::format("must give \"{}\" as a list of names", field));
  }
  std::vector<Value> values;
  for (const nlohmann::json& item : *list) {
    const auto& name = item.get_ref<const std::string&>();
    const auto found = std::find_if(known.begin(), known.end(), [&](Value value) { return name_of(value) == name; });
    if (found == known.end()) {
      std::string names;
      for (const Value value : known) names += fmt::format("{}{}", names.empty() ? "" : ", ", name_of(value));
      return faulty_declaration(
          fmt::format("has an unknown name in \"{}\": {}. The names are {}", field, syntax::in_quotes(name), names));
    }
    values.push_back(*found);
  }
  return values;
}

}  // namespace

bool is_declaration(std::string_view line) {
  const auto mentions = [&](std::string_view field) { return line.find(field) != std::string_view::npos; };
  return (mentions(R"("kinds")") || mentions(R"("features")") || mentions(R"("without")")) &&
         !syntax::parse_answer(line);
}

Result<Declaration> parse_declaration(std::string_view line) {
  if (line.empty()) return Declaration();
  const nlohmann::json object = nlohmann::json::parse(line, nullptr, false);
  if (!object.is_object()) {
    return faulty_declaration("is not a JSON object: " + syntax::printable(line.substr(0, 200)));
  }
  const std::vector<syntax::Kind> every_kind = in_table_order(Declaration().kinds);
  const std::vector<Feature> every_feature = Declaration().features.list();
  const auto kinds = declared_list(object, "kinds", every_kind, every_kind);
  if (!kinds) return tl::unexpected(kinds.error());
  if (kinds->empty()) return faulty_declaration("lists no kinds");
  const auto with = declared_list(object, "features", every_feature, every_feature);
  if (!with) return tl::unexpected(with.error());
  const auto without = declared_list(object, "without", every_feature, {});
  if (!without) return tl::unexpected(without.error());

  Declaration declaration{.kinds = {kinds->begin(), kinds->end()}, .features = {}};
  for (const Feature feature : *with) {
    if (std::find(without->begin(), without->end(), feature) == without->end()) declaration.features.add(feature);
  }
  return declaration;
}

}  // namespace arden::fuzz
