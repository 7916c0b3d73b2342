#include "reference/matching/lines.h"

#include "reference/matching/letters.h"
#include "reference/regex/text.h"

namespace arden::reference::matching {
namespace {

using AssertionKind = syntax::Assertion::Kind;

class Lines {
 public:
  Lines(syntax::LineEnds flag, const Rules& rules) : terminators_(rules.terminators) {
    if (flag == syntax::LineEnds::lf) terminators_ = Terminators::lf;
    if (flag == syntax::LineEnds::crlf) terminators_ = Terminators::cr_lf;
  }

  bool terminates(Letter c) const {
    if (c == '\r') return terminators_ != Terminators::lf;
    if (c == 0x2028 || c == 0x2029) return terminators_ == Terminators::separators || terminators_ == Terminators::all;
    return c == '\n' || (c == 0x85 && terminators_ == Terminators::all);
  }

  bool is_before_terminator(WordView text, Position at) const {
    return at < text.size() && terminates(text[at]) && !splits_a_pair(text, at);
  }
  bool is_after_terminator(WordView text, Position at) const {
    return at > 0 && terminates(text[at - 1]) && !splits_a_pair(text, at);
  }
  bool is_before_last_terminator(WordView text, Position at) const {
    return is_before_terminator(text, at) && at + (splits_a_pair(text, at + 1) ? 2 : 1) == text.size();
  }

 private:
  bool splits_a_pair(WordView text, Position at) const {
    const bool has_pairs = terminators_ == Terminators::cr_lf || terminators_ == Terminators::all;
    return has_pairs && at > 0 && text.substr(at - 1, 2) == U"\r\n";
  }

  Terminators terminators_;
};

PositionTest end_of_text(Lines lines, bool also_before_last) {
  return [=](const Subject& s, Position at) {
    return at == s.text.size() || (also_before_last && lines.is_before_last_terminator(s.text, at));
  };
}

PositionTest start_of_line(Lines lines, CaretAtEnd at_end) {
  return [=](const Subject& s, Position at) {
    if (at == s.text.size() && at_end != CaretAtEnd::after_terminator) {
      return at == 0 && at_end == CaretAtEnd::only_if_empty;
    }
    return at == 0 || lines.is_after_terminator(s.text, at);
  };
}

// `wanted` is told whether the character before is part of a word, and whether the one after is.
PositionTest between_words(const syntax::Assertion& assertion, const Rules& rules, bool (*wanted)(bool, bool)) {
  return [wanted, in_word = word_test_of(assertion, rules)](const Subject& s, Position at) {
    return wanted(at > 0 && in_word(s.text[at - 1]), at < s.text.size() && in_word(s.text[at]));
  };
}

}  // namespace

LetterTest test_of(const syntax::Dot& dot, const Rules& rules) {
  const bool takes_all = dot.matches_newline || (rules.dot_takes_terminators && !dot.multiline);
  return [takes_all, lines = Lines(dot.line_ends, rules)](Letter letter) {
    return regex::is_character(letter) && (takes_all || !lines.terminates(letter));
  };
}

PositionTest test_of(const syntax::Assertion& assertion, const Rules& rules) {
  const Lines lines(assertion.line_ends, rules);
  switch (assertion.kind) {
    case AssertionKind::text_start:
      return [](const Subject&, Position at) { return at == 0; };
    case AssertionKind::search_start:
      return [](const Subject& s, Position at) { return at == s.anchor; };
    case AssertionKind::text_end:
      return end_of_text(lines, !assertion.escaped && rules.before_last != BeforeLast::capital_z);
    case AssertionKind::last_line_end:
      return end_of_text(lines, rules.before_last != BeforeLast::dollar);
    case AssertionKind::line_start:
      return start_of_line(lines, rules.caret_at_end);
    case AssertionKind::line_end:
      return
          [=](const Subject& s, Position at) { return at == s.text.size() || lines.is_before_terminator(s.text, at); };
    case AssertionKind::word_boundary:
      return between_words(assertion, rules, [](bool before, bool after) { return before != after; });
    case AssertionKind::not_word_boundary:
      return between_words(assertion, rules, [](bool before, bool after) { return before == after; });
    case AssertionKind::word_start:
      return between_words(assertion, rules, [](bool before, bool after) { return !before && after; });
    case AssertionKind::word_end:
      return between_words(assertion, rules, [](bool before, bool after) { return before && !after; });
    case AssertionKind::word_start_half:
      return between_words(assertion, rules, [](bool before, bool) { return !before; });
    case AssertionKind::word_end_half:
      break;
  }
  return between_words(assertion, rules, [](bool, bool after) { return !after; });
}

}  // namespace arden::reference::matching
