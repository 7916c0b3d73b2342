#include "fuzz/report/engine_list.h"

#include <fmt/format.h>

#include <array>

#include "fuzz/engines/protocol/declaration.h"
#include "fuzz/kinds/table.h"
#include "syntax/cases/json.h"

namespace arden::fuzz {
namespace {

template <class Items>
std::vector<std::string_view> names_in(const Items& items) {
  std::vector<std::string_view> names;
  names.reserve(items.size());
  for (const auto item : items) names.push_back(name_of(item));
  return names;
}

std::set<Flavor> flavors_taken(const EngineEntry& entry) {
  return entry.kinds.size() == 1 ? entry.flavors_in(*entry.kinds.begin()) : entry.flavors;
}

std::vector<std::string_view> features_lacking(const EngineEntry& entry) {
  Features possible;
  for (const Flavor flavor : flavors_taken(entry)) possible.add(features_in_flavor(flavor));
  return names_in(features_of(entry.kinds).common_with(possible).without(entry.features).list());
}

}  // namespace

std::string engines_text(const std::vector<EngineEntry>& engines) {
  std::string text;
  const auto add_list = [&](const char* label, const std::vector<std::string_view>& names) {
    if (!names.empty()) text += fmt::format("{:<26} {}: {}\n", "", label, fmt::join(names, ","));
  };
  for (const EngineEntry& entry : engines) {
    text += fmt::format("{:<26} {}\n", entry.name, entry.summary);
    add_list("kinds", names_in(in_table_order(entry.kinds)));
    if (flavors_taken(entry) != std::set{Flavor::re2}) add_list("flavors", names_in(flavors_taken(entry)));
    add_list("without", features_lacking(entry));
    if (!entry.missing.empty()) add_list("not available", {entry.missing});
  }
  return text;
}

std::string engines_json(const std::vector<EngineEntry>& engines) {
  constexpr std::array roles = {"reference", "optimized", "draft", "outside"};
  syntax::Json list = syntax::Json::array();
  for (const EngineEntry& entry : engines) {
    list.push_back({{"name", entry.name},
                    {"summary", entry.summary},
                    {"role", roles.at(static_cast<std::size_t>(entry.role))},
                    {"kinds", names_in(in_table_order(entry.kinds))},
                    {"flavors", names_in(flavors_taken(entry))},
                    {"without", features_lacking(entry)},
                    {"available", entry.missing.empty()}});
  }
  return syntax::json_text({{"engines", list}}, 2) + '\n';
}

}  // namespace arden::fuzz
