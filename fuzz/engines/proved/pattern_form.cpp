#include "fuzz/engines/proved/pattern_form.h"

#include <algorithm>
#include <iterator>
#include <optional>
#include <span>

#include "fuzz/engines/proved/prefix_form.h"
#include "reference/budget.h"
#include "reference/matching/letters.h"
#include "reference/matching/lines.h"

namespace arden::fuzz {
namespace {

using reference::regex::Letter;
using reference::regex::Word;

class PatternWriter {
 public:
  PatternWriter(Flavor flavor, const reference::regex::Alphabet& alphabet)
      : rules_(reference::matching::rules_of(flavor)), alphabet_(alphabet) {}

  tl::expected<std::string, std::string> text_of(const syntax::ParsedPattern& pattern) {
    write(pattern.tree);
    if (!no_twin_.empty()) return tl::unexpected(no_twin_);
    const Word in_word = in_word_.value_or(Word());
    return PrefixForm::of(name_of(pattern.flavor), in_word.size(), in_word, form_.text(), pattern.group_count);
  }

 private:
  // clang-format off
  void write(const syntax::Pattern& pattern) {
    reference::spend();
    syntax::visit(pattern,
        [&](const syntax::EmptyWord&) { form_.put("empty"); },
        [&](const syntax::Assertion& a) { write_assertion(a); },
        [&](const syntax::Concatenation& c) { write_nested("sequence", c.parts); },
        [&](const syntax::Alternation& a) { write_nested("choice", a.choices); },
        [&](const syntax::Repeat& r) { write_around(r.body, "repeat", r.min, r.max ? std::to_string(*r.max) : "-", !r.lazy); },
        [&](const syntax::Capture& c) { write_around(c.body, "group", c.number); },
        [&](const syntax::BranchReset& b) { write(b.body); },
        [&](const syntax::Atomic& a) { write_around(a.body, "atomic"); },
        [&](const syntax::LookAround& l) { write_look(l); },
        [&](const syntax::Backreference& b) { write_backreference(b); },
        [&](const syntax::LineBreak&) { no_twin_ = "\\R"; },
        [&](const syntax::Grapheme&) { no_twin_ = "\\X"; },
        [&](const auto& character) { write_class(reference::matching::test_of(character, rules_)); });
  }
  // clang-format on

  template <class... Head>
  void write_around(const syntax::Pattern& body, const Head&... head) {
    form_.put(head...);
    write(body);
  }

  // xyz is x(?:yz), which matters in posix.
  void write_nested(const char* constructor, std::span<const syntax::Pattern> parts) {
    for (const syntax::Pattern& part : parts.first(parts.size() - 1)) write_around(part, constructor);
    write(parts.back());
  }

  void write_class(const reference::matching::LetterTest& fits) {
    const Word members = letters_that(fits);
    form_.put("class", members.size(), members);
  }

  void write_look(const syntax::LookAround& look) {
    if (!look.behind) return write_around(look.body, "ahead", !look.negated);
    const auto* alternation = look.enclosed ? nullptr : look.body.as<syntax::Alternation>();
    const auto branches = alternation != nullptr ? std::span(alternation->choices) : std::span(&look.body, 1);
    form_.put("behind", !look.negated, branches.size());
    for (const syntax::Pattern& branch : branches) write(branch);
  }

  void write_backreference(const syntax::Backreference& written) {
    if (written.groups.size() != 1) no_twin_ = "a backreference to several groups";
    const auto folding = reference::matching::folding_of(written.fold_case, written.folding, rules_);
    Word pairs;
    for (const Letter letter : alphabet_) {
      for (const Letter equal : reference::matching::equals_of(letter, folding)) pairs += {letter, equal};
    }
    form_.put("backreference", written.groups.front(), pairs.size() / 2, pairs);
  }

  void write_assertion(const syntax::Assertion& assertion) {
    using enum syntax::Assertion::Kind;
    if (assertion.line_ends != syntax::LineEnds::usual) no_twin_ = "flags that change what ends a line";
    if (assertion.kind == word_boundary || assertion.kind == not_word_boundary) {
      const Word in_word = letters_that(reference::matching::word_test_of(assertion, rules_));
      if (in_word_.value_or(in_word) != in_word) no_twin_ = "two meanings of \\b in one pattern";
      in_word_ = in_word;
    }
    form_.put("assertion", token_for(assertion));
  }

  // clang-format off
  const char* token_for(const syntax::Assertion& assertion) {
    using enum syntax::Assertion::Kind;
    switch (assertion.kind) {
      case text_start:        return "A";
      case text_end:          return assertion.escaped ? "z" : "$";
      case last_line_end:     return "Z";
      case line_start:        return "m^";
      case line_end:          return "m$";
      case word_boundary:     return "b";
      case not_word_boundary: return "B";
      case search_start:      no_twin_ = "\\G"; return "";
      default:                no_twin_ = "\\< and its kin"; return "";
    }
  }
  // clang-format on

  Word letters_that(const reference::matching::LetterTest& test) const {
    reference::spend(alphabet_.size());
    Word letters;
    std::ranges::copy_if(alphabet_, std::back_inserter(letters), test);
    return letters;
  }

  const reference::matching::Rules& rules_;
  const reference::regex::Alphabet& alphabet_;
  PrefixForm form_;
  std::optional<Word> in_word_;
  std::string no_twin_;
};

}  // namespace

tl::expected<std::string, std::string> pattern_form(const syntax::ParsedPattern& pattern,
                                                    const reference::regex::Alphabet& alphabet) {
  return PatternWriter(pattern.flavor, alphabet).text_of(pattern);
}

}  // namespace arden::fuzz
