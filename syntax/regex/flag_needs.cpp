#include "syntax/regex/flag_needs.h"

#include <algorithm>
#include <vector>

#include "syntax/regex/scanner.h"

namespace arden::syntax {
namespace {

class NeedsFinder {
 public:
  explicit NeedsFinder(const Grammar& grammar) : grammar_(grammar) {}

  FlagNeeds needs;

  void add(const Pattern& pattern) {
    visit(
        pattern, [&](const Literal& leaf) { add_folding(leaf.fold_case, leaf.folding); },
        [&](const Backreference& leaf) { add_folding(leaf.fold_case, leaf.folding); },
        [&](const Dot& leaf) { add_dot(leaf); }, [&](const CharClass& leaf) { add_class(leaf); },
        [&](const Assertion& leaf) { add_assertion(leaf); },
        [&](const ClassOperation& leaf) {
          if (leaf.negated) want(flag::bytes, false);
          for (const Pattern& operand : leaf.operands) add(operand);
        },
        [](const auto&) {});
  }

 private:
  void want(FlagSet flags, bool set) {
    needs.bearing |= flags;
    needs.set |= set ? flags : 0;
  }

  void add_folding(bool fold_case, Repertoire folding) {
    want(flag::fold_case, fold_case);
    if (!fold_case) return;
    want(flag::ascii_folding, folding == Repertoire::ascii);
    want(flag::unicode_folding, folding == Repertoire::unicode);
  }

  void add_classes(Repertoire repertoire) {
    want(flag::ascii_classes, repertoire == Repertoire::ascii);
    want(flag::unicode_classes, repertoire == Repertoire::unicode);
  }

  void add_line_ends(LineEnds ends) {
    want(flag::crlf, ends == LineEnds::crlf);
    want(flag::lf, ends == LineEnds::lf);
  }

  void add_dot(const Dot& dot) {
    want(flag::dot_all, dot.matches_newline);
    want(flag::bytes, false);
    if (dot.matches_newline) return;
    add_line_ends(dot.line_ends);
    if (grammar_.flags.multiline_is_wide) want(flag::multiline, dot.multiline);
  }

  void add_class(const CharClass& set) {
    using enum NamedClass::Family;
    add_folding(set.fold_case, set.folding);
    if (set.negated) want(flag::bytes, false);
    if (set.negated && grammar_.flags.multiline_is_wide) want(flag::multiline, set.multiline);
    for (const ClassItem& item : set.items) {
      const auto* named = std::get_if<NamedClass>(&item);
      if (named == nullptr ? std::get<CodePointRange>(item).last >= 0x80 : named->negated || named->family > posix) {
        want(flag::bytes, false);
      }
      if (named == nullptr || named->family > posix || named->name == "h" || named->name == "v") continue;
      const bool is_h = named->name == "xdigit" && named->repertoire == Repertoire::ascii;
      if (!is_h || !is_among('x', grammar_.escapes.classes)) add_classes(named->repertoire);
    }
  }

  void add_assertion(const Assertion& assertion) {
    using enum Assertion::Kind;
    const Assertion::Kind kind = assertion.kind;
    const bool by_line = kind == line_start || kind == line_end;
    const bool by_text = kind == text_start || kind == text_end;
    if (by_line || (by_text && !assertion.escaped)) want(flag::multiline, by_line);
    if (by_line || kind == last_line_end || (kind == text_end && !assertion.escaped)) {
      add_line_ends(assertion.line_ends);
    } else if (!by_text && kind != search_start) {
      add_classes(assertion.repertoire);
      if (grammar_.flags.fold_boundaries) want(flag::fold_case, assertion.fold_case);
    }
  }

  const Grammar& grammar_;
};

void collect_needs(const Pattern& pattern, const Grammar& grammar, std::vector<FlagNeeds>& all) {
  const FlagNeeds needs = needs_of(pattern, grammar);
  const auto is_same = [&](FlagNeeds other) { return other.bearing == needs.bearing && other.set == needs.set; };
  if (std::ranges::none_of(all, is_same)) all.push_back(needs);
  for (const Pattern& child : children_of(pattern)) collect_needs(child, grammar, all);
}

// Each digit of `choice` in base 3 leaves a letter out, turns it on or turns it off.
FlagChange change_by(const std::vector<FlagLetter>& letters, std::size_t choice, FlagSet flags) {
  FlagChange change{.flags = flags};
  for (const bool on : {true, false}) {
    std::string written;
    std::size_t digits = choice;
    for (const FlagLetter& letter : letters) {
      if (digits % 3 == (on ? 1 : 2) && (on || !letter.exclusive)) {
        written += letter.letter;
        change.flags = letter.turned(on, change.flags);
      }
      digits /= 3;
    }
    change.letters += on || written.empty() ? written : '-' + written;
  }
  return change;
}

}  // namespace

FlagNeeds needs_of(const Pattern& pattern, const Grammar& grammar) {
  NeedsFinder finder(grammar);
  finder.add(pattern);
  return finder.needs;
}

std::optional<FlagChange> change_to_meet(FlagNeeds needs, FlagSet flags, const Grammar& grammar) {
  std::vector<FlagLetter> letters;
  std::size_t choices = 1;
  for (const FlagLetter& letter : grammar.flags.letters) {
    if (((letter.sets | letter.clears) & needs.bearing) == 0 || letter.support == Support::changed) continue;
    letters.push_back(letter);
    choices *= 3;
  }
  std::optional<FlagChange> best;
  for (std::size_t choice = 0; choice < choices; ++choice) {
    FlagChange change = change_by(letters, choice, flags);
    if (needs.are_met_by(change.flags) && (!best || change.letters.size() < best->letters.size())) best = change;
  }
  return best;
}

std::string shared_letters(const Pattern& pattern, const Grammar& grammar) {
  std::vector<FlagNeeds> all;
  collect_needs(pattern, grammar, all);
  std::string shared;
  for (const FlagNeeds needs : all) {
    const std::string wanted = change_to_meet(needs, grammar.flags.initial, grammar).value_or(FlagChange{}).letters;
    for (const char written : wanted.substr(0, wanted.find('-'))) {
      const FlagLetter& letter = *grammar.flag_named(written);
      const auto agrees = [&](FlagNeeds other) {
        return (other.bearing & (letter.sets | letter.clears) & (other.set ^ letter.sets)) == 0;
      };
      if (!is_among(written, shared) && std::ranges::all_of(all, agrees)) shared += written;
    }
  }
  return shared;
}

}  // namespace arden::syntax
