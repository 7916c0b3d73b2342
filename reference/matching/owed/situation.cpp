#include "reference/matching/owed/situation.h"

#include <unicode/unistr.h>

#include <map>

#include "reference/regex/text.h"
#include "reference/regex/unicode.h"

namespace arden::reference::matching {
namespace {

void collect_nodes(const syntax::Pattern& pattern, std::vector<syntax::Pattern>& nodes) {
  spend();
  nodes.push_back(pattern);
  const auto* operation = pattern.as<syntax::ClassOperation>();
  for (const syntax::Pattern& part : operation != nullptr ? operation->operands : syntax::children_of(pattern)) {
    collect_nodes(part, nodes);
  }
}

void collect_leaves(const syntax::Pattern& node, std::vector<Leaf>& leaves) {
  if (const auto* literal = node.as<syntax::Literal>()) {
    leaves.push_back({.range = {{literal->code_point, literal->code_point}}, .fold_case = literal->fold_case});
  } else if (const auto* reference = node.as<syntax::Backreference>()) {
    leaves.push_back({.fold_case = reference->fold_case});
  } else if (const auto* set = node.as<syntax::CharClass>()) {
    for (const syntax::ClassItem& item : set->items) {
      Leaf& leaf = leaves.emplace_back(Leaf{std::get_if<syntax::NamedClass>(&item), std::nullopt, set->fold_case});
      if (leaf.named == nullptr) leaf.range = std::get<syntax::CodePointRange>(item);
    }
  }
}

Word fully_folded(WordView word) {
  icu::UnicodeString text;
  for (const Letter letter : word) text.append(static_cast<UChar32>(regex::is_character(letter) ? letter : 0xFFFD));
  std::string bytes;
  return regex::decode(text.foldCase().toUTF8String(bytes));
}

const std::map<Letter, Word>& foldings_to_several() {
  static const std::map<Letter, Word> foldings = [] {
    std::map<Letter, Word> found;
    for (const auto [first, last] : regex::unicode_set(R"(\p{Cased})")) {
      for (Letter letter = first; letter <= last; ++letter) {
        if (const Word folded = fully_folded(Word{letter}); folded.size() > 1) found.emplace(letter, folded);
      }
    }
    return found;
  }();
  return foldings;
}

}  // namespace

Situation::Situation(const Question& its_question)
    : question(its_question),
      rules(rules_of(question.pattern.flavor)),
      oracle(question.pattern.tree, rules, Method::memoised),
      input(regex::decode(question.input)) {
  collect_nodes(question.pattern.tree, nodes);
  for (const syntax::Pattern& node : nodes) collect_leaves(node, leaves);
}

bool Situation::has_note(syntax::VersionNote::Kind kind) const {
  return std::ranges::count(question.pattern.version_notes, kind, &syntax::VersionNote::kind) > 0;
}

bool Situation::has_assertion(syntax::Assertion::Kind kind) const {
  return has_node([&](const syntax::Pattern& node) {
    return node.is<syntax::Assertion>() && node.as<syntax::Assertion>()->kind == kind;
  });
}

bool Situation::has_boundary() const {
  using enum syntax::Assertion::Kind;
  return std::ranges::any_of(
      std::array{word_boundary, not_word_boundary, word_start, word_end, word_start_half, word_end_half},
      [&](syntax::Assertion::Kind kind) { return has_assertion(kind); });
}

bool Situation::uses_properties() const {
  using enum syntax::NamedClass::Family;
  const auto is_unicode = [](syntax::Repertoire repertoire, bool usually) {
    return repertoire == syntax::Repertoire::usual ? usually : repertoire == syntax::Repertoire::unicode;
  };
  const bool unicode_words = rules.shorthands.word != ascii_shorthands.word;
  const auto is_unicode_class = [&](const Leaf& leaf) {
    if (leaf.named == nullptr) return false;
    if (leaf.named->family == perl) return is_unicode(leaf.named->repertoire, unicode_words);
    return leaf.named->family != posix || is_unicode(leaf.named->repertoire, rules.unicode_brackets);
  };
  const auto is_unicode_node = [&](const syntax::Pattern& node) {
    const auto* assertion = node.as<syntax::Assertion>();
    if (assertion == nullptr) return node.is<syntax::Grapheme>();
    return is_unicode(assertion->repertoire, (unicode_words || rules.unicode_boundaries) && has_boundary());
  };
  return has_leaf(is_unicode_class) || has_node(is_unicode_node);
}

bool Situation::pattern_has(std::string_view set) const {
  const LetterTest is_member = one_of(set);
  return has_leaf(
      [&](const Leaf& leaf) { return leaf.range && (is_member(leaf.range->first) || is_member(leaf.range->last)); });
}

GroupSet groups_in(const Term& term) {
  return groups_by(term, [](const Term& x) { return x.is<Group>() ? GroupSet{x.as<Group>()->id} : GroupSet{}; });
}

GroupSet groups_by(const Term& term, const std::function<GroupSet(const Term&)>& chosen) {
  if (term.end_of_groups == 0) return {};
  spend();
  GroupSet groups = chosen(term);
  for (const Term& part : term.parts) groups.merge(groups_by(part, chosen));
  return groups;
}

GroupSet groups_where(const Term& term, const std::function<bool(const Term&)>& test) {
  return groups_by(term, [&](const Term& x) { return test(x) ? groups_in(x) : GroupSet{}; });
}

bool is_loop(const Term& term) { return term.is<Repeat>() && term.as<Repeat>()->hi.value_or(endless) > 1; }

bool may_fold_to_several(const Situation& situation) {
  if (!situation.folds_case()) return false;
  const Word folded_input = fully_folded(situation.input);
  if (folded_input.size() != situation.input.size()) return true;
  return std::ranges::any_of(foldings_to_several(), [&](const auto& folding) {
    return folded_input.find(folding.second) != Word::npos && situation.has_leaf([&](const Leaf& leaf) {
      return leaf.fold_case &&
             (leaf.named != nullptr || leaf.is_wide_range() || (leaf.range && leaf.range->first == folding.first));
    });
  });
}

}  // namespace arden::reference::matching
