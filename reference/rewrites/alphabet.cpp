#include "reference/rewrites/alphabet.h"

#include <algorithm>
#include <map>
#include <mutex>
#include <set>
#include <tuple>

#include "reference/budget.h"
#include "reference/matching/letters.h"
#include "reference/matching/lines.h"
#include "reference/regex/text.h"
#include "reference/regex/unicode.h"

namespace arden::reference::rewrites {
namespace {

using matching::Letter;
using matching::LetterTest;

// Tests of characters, and all the characters at which one of them might change its answer.
class Distinctions {
 public:
  explicit Distinctions(const matching::Rules& rules) : rules_(rules) {}

  void add(const syntax::Pattern& pattern) {
    spend();
    if (std::ranges::find(seen_, pattern) != seen_.end()) return;
    syntax::visit(
        pattern,
        [&](const syntax::Literal& l) {
          add_class({{syntax::CodePointRange{l.code_point, l.code_point}}, false, l.fold_case, l.folding});
        },
        [&](const syntax::CharClass& set) { add_class(set); },
        [&](const syntax::ClassOperation& operation) {
          std::ranges::for_each(operation.operands, [&](const auto& x) { add(x); });
        },
        [&](const syntax::Dot& dot) { tests_.push_back(matching::test_of(dot, rules_)); },
        [&](const syntax::Assertion& assertion) { add_assertion(assertion); },
        [&](const syntax::LineBreak&) { add_line_ends(); }, [](const auto&) {});
    const std::vector<syntax::Pattern> children = syntax::children_of(pattern);
    if (children.empty()) seen_.push_back(pattern);
    for (const syntax::Pattern& child : children) add(child);
  }

  matching::Word alphabet() const {
    matching::Word candidates = U"abcdefghijklmnopqrstuvwxyz0123456789 -";
    candidates.append(edges_.begin(), edges_.end());
    matching::Word letters;
    std::set<std::vector<bool>> signatures;
    for (const Letter letter : candidates) {
      std::vector<bool> signature;
      signature.reserve(tests_.size());
      for (const LetterTest& test : tests_) signature.push_back(test(letter));
      if (regex::is_character(letter) && signatures.insert(signature).second) letters += letter;
    }
    return letters;
  }

 private:
  void add_class(const syntax::CharClass& set) {
    tests_.push_back(matching::test_of(set, rules_));
    for (const syntax::ClassItem& item : set.items) {
      if (const auto* range = std::get_if<syntax::CodePointRange>(&item)) {
        edges_.insert({range->first, range->last + 1});
      } else {
        const std::vector<Letter>& found = edges_of(std::get<syntax::NamedClass>(item), set);
        edges_.insert(found.begin(), found.end());
      }
    }
    if (!set.fold_case || std::exchange(has_cases_, true)) return;
    for (const auto& [letter, orbit] : regex::case_orbits()) edges_.insert({letter, letter + 1});
  }

  // By asking of every character, once.
  const std::vector<Letter>& edges_of(const syntax::NamedClass& named, const syntax::CharClass& in) const {
    static std::mutex lock;
    static std::map<
        std::tuple<syntax::NamedClass::Family, std::string, syntax::Repertoire, bool, syntax::Repertoire, Flavor>,
        std::vector<Letter>>
        known;
    const std::scoped_lock held(lock);
    const auto [entry, is_new] =
        known.try_emplace({named.family, named.name, named.repertoire, in.fold_case, in.folding, rules_.flavor});
    if (!is_new) return entry->second;
    const LetterTest test = matching::test_of(syntax::CharClass{{named}, false, in.fold_case, in.folding}, rules_);
    bool was_in = false;
    for (Letter letter = 0; letter < regex::stray_byte; ++letter) {
      const bool is_in = test(letter);
      if (std::exchange(was_in, is_in) != is_in) entry->second.push_back(letter);
    }
    return entry->second;
  }

  void add_assertion(const syntax::Assertion& assertion) {
    using enum syntax::Assertion::Kind;
    const syntax::Assertion::Kind kind = assertion.kind;
    if (kind == text_start || kind == search_start) return;
    if (kind == text_end || kind == last_line_end || kind == line_start || kind == line_end) {
      tests_.push_back(matching::test_of(syntax::Dot{.line_ends = assertion.line_ends, .multiline = true}, rules_));
      tests_.emplace_back([](Letter letter) { return letter == '\n'; });
      if (rules_.terminators != matching::Terminators::lf)
        tests_.emplace_back([](Letter letter) { return letter == '\r'; });
      return;
    }
    const bool unicode = assertion.repertoire == syntax::Repertoire::usual && rules_.unicode_boundaries;
    add_class(
        {{syntax::NamedClass{.name = "w", .repertoire = unicode ? syntax::Repertoire::unicode : assertion.repertoire}},
         false,
         assertion.fold_case});
  }

  void add_line_ends() {
    for (const std::string_view set : {R"([\r])", R"([\n])", R"([\n-\r\x85\u2028\u2029])"}) {
      tests_.push_back(matching::one_of(set));
    }
  }

  const matching::Rules& rules_;
  std::vector<syntax::Pattern> seen_;
  std::vector<LetterTest> tests_;
  // From the start: those around line ends, around the Turkish i's, and after the surrogates.
  std::set<Letter> edges_ = {0, '\n', '\v', '\r', 0x0E, 0x85, 0x86, 0x130, 0x131, 0x132, 0x2028, 0x202A, 0xE000};
  bool has_cases_ = false;
};

}  // namespace

matching::Word alphabet_of(const std::vector<syntax::Pattern>& patterns, Flavor flavor) {
  Distinctions distinctions(matching::rules_of(flavor));
  for (const syntax::Pattern& pattern : patterns) distinctions.add(pattern);
  return distinctions.alphabet();
}

}  // namespace arden::reference::rewrites
