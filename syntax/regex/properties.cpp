#include "syntax/regex/properties.h"

#include <algorithm>
#include <map>

#include "syntax/regex/class_names.h"
#include "syntax/regex/scanner.h"

namespace arden::syntax {
namespace {

using Family = NamedClass::Family;

struct Alias {
  UnicodeList list;
  std::string_view spelling;
  std::string_view name;
};

const std::multimap<std::string, Alias>& aliases_by_loose_form() {
  static const auto aliases = [] {
    std::multimap<std::string, Alias> all;
    for (const UnicodeList list : {UnicodeList::categories, UnicodeList::scripts, UnicodeList::properties}) {
      for (const std::string_view row : alias_rows(list)) {
        const std::vector<std::string_view> words = words_of(row);
        for (const std::string_view word : words) all.emplace(loose_form(word), Alias{list, word, words.front()});
      }
    }
    return all;
  }();
  return aliases;
}

class PropertyFinder {
 public:
  explicit PropertyFinder(const PropertyRules& rules) : rules_(rules) {}

  std::optional<NamedClass> find(std::string_view name) const {
    if (!rules_.aliases) return canonical(name);
    if (const std::size_t at = name.find_first_of(rules_.separators); at != std::string_view::npos) {
      const bool unequal = name[at] == '!';
      if (unequal && !name.substr(at).starts_with("!=")) return std::nullopt;
      std::optional<NamedClass> named = keyed(name.substr(0, at), name.substr(at + (unequal ? 2 : 1)));
      if (named) named->negated = unequal;
      return named;
    }
    if (auto named = extra(name)) return named;
    if (auto named = bare(name, !rules_.needs_is_prefix)) return named;
    if (!rules_.is_prefix || !same(name.substr(0, 2), "Is")) return std::nullopt;
    if (auto named = rules_.needs_is_prefix ? std::nullopt : extra(name.substr(2))) return named;
    return bare(name.substr(2), true);
  }

 private:
  static std::optional<NamedClass> canonical(std::string_view name) {
    const auto names = class_names(Family::unicode);
    if (std::ranges::find(names, name) == names.end()) return std::nullopt;
    return NamedClass{Family::unicode, std::string(name)};
  }

  bool same(std::string_view written, std::string_view name) const {
    return written == name || (rules_.names == PropertyRules::Case::loose && loose_form(written) == loose_form(name));
  }

  std::optional<NamedClass> among(UnicodeList list, Family family, std::string_view written) const {
    const auto [first, last] = aliases_by_loose_form().equal_range(loose_form(written));
    for (auto each = first; each != last; ++each) {
      const Alias& alias = each->second;
      if (list == UnicodeList::categories && !rules_.long_categories && alias.spelling != alias.name) continue;
      if (alias.list == list && same(written, alias.spelling)) return NamedClass{family, std::string(alias.name)};
    }
    return std::nullopt;
  }

  std::optional<NamedClass> bare(std::string_view name, bool scripts) const {
    if (auto named = among(UnicodeList::categories, Family::unicode, name)) return named;
    if (auto named = among(UnicodeList::properties, Family::property, name); named && !rules_.needs_is_prefix) {
      return named;
    }
    if (!scripts || rules_.bare_script == PropertyRules::BareScript::none) return std::nullopt;
    const bool extension = rules_.bare_script == PropertyRules::BareScript::extension;
    return among(UnicodeList::scripts, extension ? Family::script_extension : Family::unicode, name);
  }

  std::optional<NamedClass> keyed(std::string_view written, std::string_view value) const {
    if (std::ranges::none_of(words_of(rules_.keys), [&](std::string_view key) { return same(written, key); })) {
      return std::nullopt;
    }
    const std::string key = loose_form(written);
    if (key == "sc" || key == "script") return among(UnicodeList::scripts, Family::unicode, value);
    if (key.starts_with("sc")) return among(UnicodeList::scripts, Family::script_extension, value);
    return among(UnicodeList::categories, Family::unicode, value);
  }

  std::optional<NamedClass> extra(std::string_view written) const {
    for (const std::string_view word : words_of(rules_.extras)) {
      if (!same(written, word.substr(0, word.find('=')))) continue;
      std::string_view meaning = word.substr(word.find('=') + 1);
      if (meaning.starts_with("[:"))
        return NamedClass{Family::posix, std::string(meaning.substr(2, meaning.size() - 4))};
      const bool negated = meaning.starts_with('^');
      meaning.remove_prefix(negated ? 1 : 0);
      const auto properties = class_names(Family::property);
      const bool is_property = std::ranges::find(properties, meaning) != properties.end();
      return NamedClass{is_property ? Family::property : Family::unicode, std::string(meaning), negated};
    }
    return std::nullopt;
  }

  const PropertyRules& rules_;
};

}  // namespace

std::string loose_form(std::string_view name) {
  std::string form;
  for (const char c : name) {
    if (!is_among(c, " \t_-")) form += is_ascii_letter(c) ? static_cast<char>(c | 0x20) : c;
  }
  return name.ends_with('_') ? form + '_' : form;
}

std::optional<NamedClass> property_named(std::string_view name, const Grammar& grammar) {
  if (!grammar.has(Construct::unicode_class)) return std::nullopt;
  return PropertyFinder(grammar.properties).find(name);
}

bool is_property_newer(const NamedClass& named, const PropertyRules& rules) {
  constexpr std::string_view since_unicode_14 = "Cypro_Minoan Kawi Nag_Mundari Old_Uyghur Tangsa Toto Vithkuqi";
  const auto lists = [&](std::string_view row) { return std::ranges::count(words_of(row), named.name) > 0; };
  return lists(since_unicode_14) || lists(rules.newer);
}

bool is_property_outside(std::string_view name, const PropertyRules& rules) {
  const std::string form = loose_form(name);
  return std::ranges::any_of(words_of(rules.outside), [&](std::string_view start) {
    return start == "*" || form.starts_with(loose_form(start));
  });
}

std::vector<std::string> property_spellings(const NamedClass& named, const Grammar& grammar) {
  std::vector<std::string> names = {named.name};
  for (const auto& [form, alias] : aliases_by_loose_form()) {
    if (alias.name == named.name && alias.spelling != named.name) names.emplace_back(alias.spelling);
  }
  std::vector<std::string> candidates;
  for (const std::string& name : names) {
    candidates.insert(candidates.end(), {name, "Is" + name});
    for (const std::string_view key : words_of(grammar.properties.keys)) {
      for (const char separator : grammar.properties.separators)
        candidates.push_back(std::string(key) + separator + name);
    }
    if (loose_form(name) != name) candidates.push_back(loose_form(name));
  }
  for (const std::string_view word : words_of(grammar.properties.extras)) {
    candidates.emplace_back(word.substr(0, word.find('=')));
  }
  const NamedClass wanted{named.family, named.name};
  std::erase_if(candidates, [&](const std::string& name) { return property_named(name, grammar) != wanted; });
  return candidates;
}

}  // namespace arden::syntax
