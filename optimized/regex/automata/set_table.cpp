#include "optimized/regex/automata/set_table.h"

#include <algorithm>

namespace arden::regex {
namespace {

constexpr std::size_t work_of_wide_fold = 1500;

CharSet spaces(Shorthands shorthands) {
  if (shorthands == Shorthands::re2) return ascii_class("s");
  if (shorthands == Shorthands::ascii) return ascii_class("space");
  CharSet set = *unicode_property("White_Space");
  if (shorthands == Shorthands::python) set.add(Range{0x1C, 0x1F});
  if (shorthands != Shorthands::js) return set;
  set.add(Range{0xFEFF, 0xFEFF});
  return set.without({.wide = {{0x85, 0x85}}});
}

CharSet shorthand(std::string_view name, Shorthands shorthands) {
  if (name == "s") return spaces(shorthands);
  if (shorthands != Shorthands::unicode && shorthands != Shorthands::python) return ascii_class(name);
  if (name == "d") return unicode_class("Nd");
  if (shorthands == Shorthands::unicode) return unicode_word_characters();
  CharSet set = unicode_class("L");
  set.add(unicode_class("N"));
  set.add(Range{'_', '_'});
  set.normalize();
  return set;
}

}  // namespace

SetTable::Fold SetTable::fold_of(bool fold_case, syntax::Repertoire repertoire) const {
  if (!fold_case) return Fold::none;
  return repertoire == syntax::Repertoire::ascii || dialect_.folding == Folding::ascii ? Fold::ascii : Fold::simple;
}

void SetTable::widen(CharSet& set, Fold fold) {
  if (fold == Fold::simple) close_under_folding(set);
  if (fold != Fold::ascii) return;
  for (char32_t upper = 'A'; upper <= 'Z'; ++upper) {
    if (set.ascii[upper] || set.ascii[upper + 32]) set.ascii.set(upper).set(upper + 32);
  }
}

SetId SetTable::of(const syntax::Literal& literal) {
  if (literal.code_point < first_wide && !literal.fold_case) return plain_set(literal.code_point);
  const Fold fold = fold_of(literal.fold_case, literal.folding);
  const auto [known, is_new] = literals_.try_emplace(4 * literal.code_point + static_cast<std::uint32_t>(fold));
  if (is_new) {
    CharSet set;
    set.add(Range{literal.code_point, literal.code_point});
    widen(set, fold);
    known->second = intern(std::move(set));
  }
  return known->second;
}

// Most leaves are these, and they need no hashing.
SetId SetTable::plain_set(char32_t ascii) {
  std::uint32_t& until = plain_sets_until_[ascii];
  if (until == 0) {
    sets_.push_back({.ascii = AsciiSet{}.set(ascii)});
    until = sets_.size();
  }
  return SetId{until - 1};
}

SetId SetTable::of(const syntax::Dot& dot) {
  CharSet ends;
  if (!dot.matches_newline) {
    for (const char32_t end : dot.line_ends == syntax::LineEnds::crlf ? U"\n\r" : dialect_.terminators) {
      ends.add(Range{end, end});
    }
  }
  ends.normalize();
  return intern(ends.complement());
}

CharSet SetTable::members(const syntax::CharClass& written) {
  const Fold fold = fold_of(written.fold_case, written.folding);
  CharSet set;
  for (const syntax::ClassItem& item : written.items) {
    if (const auto* range = std::get_if<Range>(&item)) set.add(*range);
  }
  set.normalize();
  if (fold == Fold::simple) {
    for (const Range range : set.wide) work_ += std::min<std::size_t>(range.last - range.first, work_of_wide_fold);
  }
  widen(set, fold);
  for (const syntax::ClassItem& item : written.items) {
    if (const auto* name = std::get_if<syntax::NamedClass>(&item)) add(set, named(*name, fold));
  }
  set.normalize();
  return written.negated ? set.complement() : set;
}

CharSet SetTable::members(const syntax::ClassOperation& operation) {
  using enum syntax::ClassOperation::Kind;
  std::optional<CharSet> set;
  for (const syntax::Pattern& operand : operation.operands) {
    if (exhausted()) return {};
    const auto* simple = operand.as<syntax::CharClass>();
    CharSet other = simple != nullptr ? members(*simple) : members(*operand.as<syntax::ClassOperation>());
    if (!set) {
      set = std::move(other);
      continue;
    }
    work_ += set->wide.size() + other.wide.size();
    const CharSet more = operation.kind == unite                  ? other
                         : operation.kind == symmetric_difference ? other.without(*set)
                                                                  : CharSet{};
    set = set->without(operation.kind == intersect ? other.complement() : other);
    set->add(more);
    set->normalize();
  }
  return operation.negated ? set->complement() : *set;
}

CharSet SetTable::members(const syntax::NamedClass& name) {
  using enum syntax::NamedClass::Family;
  if (name.family == posix) return ascii_class(name.name);
  if (name.family == script_extension) return regex::script_extension(name.name);
  if (name.family == perl) {
    return shorthand(name.name, name.repertoire == syntax::Repertoire::ascii ? Shorthands::ascii : dialect_.shorthands);
  }
  if (name.family == property) {
    std::optional<CharSet> set = unicode_property(name.name);
    if (!set) unknown_name_ = name.name;
    return std::move(set).value_or(CharSet{});
  }
  CharSet set = unicode_class(name.name);
  if (name.name == "C" && dialect_.flavor != Flavor::re2) set.add(unicode_class("Cn"));
  set.normalize();
  return set;
}

const CharSet& SetTable::named(const syntax::NamedClass& name, Fold fold) {
  const auto [known, is_new] = names_.try_emplace({name.family, name.name, name.negated, name.repertoire, fold});
  CharSet& set = known->second;
  if (is_new) {
    set = members(name);
    // Folding adds nothing to Unicode's \d, \s and \w, which are costly to go through.
    if (name.family != syntax::NamedClass::Family::perl || set.wide.empty()) widen(set, fold);
    if (name.negated) set = set.complement();
  }
  return set;
}

void SetTable::add(CharSet& set, const CharSet& more) {
  work_ += more.wide.size();
  if (!exhausted()) set.add(more);
}

SetId SetTable::intern(CharSet set) {
  if (set.wide.empty() && set.ascii.count() == 1) return plain_set(set.ranges().front().first);
  const auto [known, is_new] = ids_.try_emplace(set, static_cast<SetId>(sets_.size()));
  if (is_new) sets_.push_back(std::move(set));
  return known->second;
}

}  // namespace arden::regex
