#include "optimized/rewrites/members.h"

#include <map>
#include <string>
#include <tuple>

#include "optimized/rewrites/work.h"

namespace arden::rewrites {
namespace {

using regex::ascii_class;
using regex::Range;
using regex::unicode_class;
using syntax::Repertoire;
using Family = syntax::NamedClass::Family;

struct ClusterClass {
  std::string_view name;
  std::span<const Range> ranges;
};

struct OtherCase {
  char32_t letter;
  char32_t other;
};

#include "rewrite_tables.inc"

CharSet property(std::string_view name) {
  std::optional<CharSet> set = regex::unicode_property(name);
  if (!set) throw GivenUp("the lack of a table for the property " + std::string(name));
  return *std::move(set);
}

Cases cases_of(bool fold_case, Repertoire folding, Flavor flavor) {
  const Cases usual = habits_of(flavor).cases;
  if (!fold_case) return Cases::exact;
  if (folding == Repertoire::ascii) return Cases::ascii;
  return folding == Repertoire::unicode && usual == Cases::ascii ? Cases::simple_and_i : usual;
}

CharSet in_all_cases(CharSet set, Cases cases) {
  if (cases == Cases::ascii) {
    for (char32_t upper = 'A'; upper <= 'Z'; ++upper) {
      if (set.ascii[upper] || set.ascii[upper + 32]) set.ascii.set(upper).set(upper + 32);
    }
  } else if (cases == Cases::upper_and_lower) {
    CharSet more;
    for (const auto [letter, other] : other_cases) {
      if (set.contains(other)) more.add(Range{letter, letter});
    }
    return united({set, more});
  } else if (cases != Cases::exact) {
    regex::close_under_folding(set);
    const CharSet letters_i = set_of(U"iI\u0130\u0131");
    if (cases == Cases::simple_and_i && set.meets(letters_i)) return united({set, letters_i});
  }
  return set;
}

CharSet word_set(Words words) {
  if (words == Words::ascii) return ascii_class("w");
  if (words == Words::unicode) return regex::unicode_word_characters();
  return united({unicode_class("L"), unicode_class("N"), set_of(U"_")});
}

CharSet space_set(Spaces spaces) {
  if (spaces == Spaces::without_vt) return ascii_class("s");
  if (spaces == Spaces::ascii) return ascii_class("space");
  const CharSet white = property("White_Space");
  if (spaces == Spaces::with_bom) return united({white, set_of(U"\uFEFF")}).without(set_of(U"\x85"));
  return spaces == Spaces::with_separators ? united({white, set_of(U"\x1C\x1D\x1E\x1F")}) : white;
}

template <class Choice>
Choice under(Repertoire repertoire, Choice usual) {
  if (repertoire == Repertoire::usual) return usual;
  return repertoire == Repertoire::ascii ? Choice::ascii : Choice::unicode;
}

CharSet shorthand(const syntax::NamedClass& named, Flavor flavor) {
  const Habits& habits = habits_of(flavor);
  if (named.name == "v") return set_of(U"\n\v\f\r\x85\u2028\u2029");
  if (named.name == "h") return united({unicode_class("Zs"), set_of(flavor == Flavor::perl ? U"\t" : U"\t\u180E")});
  if (named.name == "w") return word_set(under(named.repertoire, habits.words));
  if (named.name == "s") return space_set(under(named.repertoire, habits.spaces));
  return under(named.repertoire, habits.digits) == Digits::ascii ? ascii_class("d") : unicode_class("Nd");
}

// Annex C of UTS 18, but where a flavor's manual departs from it.
CharSet unicode_bracket(std::string_view name, Flavor flavor) {
  if (name == "alnum") return united({property("Alphabetic"), unicode_class("Nd")});
  if (name == "alpha") return property("Alphabetic");
  if (name == "blank") return united({unicode_class("Zs"), set_of(U"\t")});
  if (name == "cntrl") return unicode_class("Cc");
  if (name == "digit") return unicode_class("Nd");
  if (name == "graph") return united({property("White_Space"), unicode_class("Cc"), unicode_class("Cn")}).complement();
  if (name == "print") return united({unicode_bracket("graph", flavor), unicode_class("Zs")});
  if (name == "lower") return property("Lowercase");
  if (name == "upper") return property("Uppercase");
  if (name == "space") return property("White_Space");
  if (name == "word") return word_set(Words::unicode);
  if (name == "punct") return united({unicode_class("P"), flavor == Flavor::java ? CharSet{} : ascii_class(name)});
  if (name == "xdigit" && flavor == Flavor::perl) return property("Hex_Digit");
  if (name == "xdigit" && flavor == Flavor::java) return united({property("Hex_Digit"), unicode_class("Nd")});
  return ascii_class(name);
}

// Before any folding or negation. With `all_three`, a class of one case takes the other two.
CharSet named_members(const syntax::NamedClass& named, bool all_three, Flavor flavor) {
  const std::string& name = named.name;
  switch (named.family) {
    case Family::perl:
      return shorthand(named, flavor);
    case Family::posix: {
      const bool is_ascii = named.repertoire == Repertoire::usual ? !habits_of(flavor).unicode_brackets
                                                                  : named.repertoire == Repertoire::ascii;
      if (all_three && (name == "lower" || name == "upper")) return is_ascii ? ascii_class("alpha") : property("Cased");
      return is_ascii ? ascii_class(name) : unicode_bracket(name, flavor);
    }
    case Family::unicode:
      if (all_three && (name == "Ll" || name == "Lu" || name == "Lt")) return unicode_class("LC");
      return united({unicode_class(name), name == "C" && flavor != Flavor::re2 ? unicode_class("Cn") : CharSet{}});
    case Family::script_extension:
      return united({regex::script_extension(name), flavor == Flavor::pcre ? unicode_class(name) : CharSet{}});
    case Family::property:
      break;
  }
  return property(all_three && (name == "Lowercase" || name == "Uppercase") ? "Cased" : name);
}

// These are large and few, so each thread keeps those that it has made.
const CharSet& item_members(const syntax::NamedClass& named, Cases cases, Flavor flavor) {
  thread_local std::map<std::tuple<Family, std::string, bool, Repertoire, Cases, Flavor>, CharSet> made;
  const auto key = std::tuple(named.family, named.name, named.negated, named.repertoire, cases, flavor);
  if (const auto known = made.find(key); known != made.end()) return known->second;
  const NamedCases rule = habits_of(flavor).named_cases;
  CharSet set = named_members(named, cases != Cases::exact && rule == NamedCases::all_three, flavor);
  if (rule == NamedCases::folded || (rule == NamedCases::folded_but_shorthands && named.family != Family::perl)) {
    set = in_all_cases(std::move(set), cases);
  }
  return made[key] = named.negated ? set.complement() : set;
}

}  // namespace

CharSet set_of(std::u32string_view characters) {
  CharSet set;
  for (const char32_t character : characters) set.add(Range{character, character});
  set.normalize();
  return set;
}

CharSet united(std::initializer_list<CharSet> sets) {
  CharSet all;
  for (const CharSet& set : sets) all.add(set);
  all.normalize();
  return all;
}

CharSet members_of(const syntax::Literal& literal, Flavor flavor) {
  return in_all_cases(set_of({&literal.code_point, 1}), cases_of(literal.fold_case, literal.folding, flavor));
}

CharSet members_of(const syntax::Dot& dot, Flavor flavor) {
  const bool takes_all = dot.matches_newline || (flavor == Flavor::posix && !dot.multiline);
  return (takes_all ? CharSet{} : terminators_of(dot.line_ends, flavor)).complement();
}

CharSet members_of(const syntax::CharClass& written, Flavor flavor) {
  const Cases cases = cases_of(written.fold_case, written.folding, flavor);
  CharSet set = set_of(written.negated && written.multiline ? U"\n" : U"");
  for (const syntax::ClassItem& item : written.items) {
    if (const auto* range = std::get_if<Range>(&item)) set.add(*range);
  }
  set.normalize();
  set = in_all_cases(std::move(set), cases);
  for (const syntax::ClassItem& item : written.items) {
    if (const auto* named = std::get_if<syntax::NamedClass>(&item))
      set = united({set, item_members(*named, cases, flavor)});
  }
  return written.negated ? set.complement() : set;
}

CharSet members_of(const syntax::ClassOperation& operation, Flavor flavor) {
  using enum syntax::ClassOperation::Kind;
  std::optional<CharSet> set;
  for (const syntax::Pattern& operand : operation.operands) {
    const auto* simple = operand.as<syntax::CharClass>();
    const CharSet other =
        simple != nullptr ? members_of(*simple, flavor) : members_of(*operand.as<syntax::ClassOperation>(), flavor);
    if (!set) {
      set = other;
    } else if (operation.kind == unite) {
      set = united({*set, other});
    } else if (operation.kind == symmetric_difference) {
      set = united({set->without(other), other.without(*set)});
    } else {
      set = set->without(operation.kind == intersect ? other.complement() : other);
    }
  }
  return operation.negated ? set->complement() : *set;
}

CharSet terminators_of(syntax::LineEnds flag, Flavor flavor) {
  if (flag == syntax::LineEnds::usual) return set_of(habits_of(flavor).terminators);
  return set_of(flag == syntax::LineEnds::crlf ? U"\n\r" : U"\n");
}

CharSet word_members_of(const syntax::Assertion& assertion, Flavor flavor) {
  const Habits& habits = habits_of(flavor);
  syntax::NamedClass word{.name = "w", .repertoire = assertion.repertoire};
  if (word.repertoire == Repertoire::usual && habits.boundary != habits.words) word.repertoire = Repertoire::unicode;
  return item_members(word, cases_of(assertion.fold_case, Repertoire::usual, flavor), flavor);
}

CharSet cluster_class(std::string_view name) {
  for (const ClusterClass& each : cluster_classes) {
    if (each.name == name) return CharSet::of(each.ranges);
  }
  return property(name);
}

}  // namespace arden::rewrites
