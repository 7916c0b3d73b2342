// Moves are proposed freely, and only those that lower the case's Measure are offered, so shrinking always ends.
//
// A wrong answer often needs the pattern and the input to fit each other, or the two patterns to stay equal. So
// besides the moves on one part there are moves on all parts at once.
#include "fuzz/kinds/regex/shrink.h"

#include <algorithm>
#include <compare>
#include <set>
#include <utility>

#include "fuzz/kinds/regex/features.h"
#include "fuzz/kinds/regex/inputs.h"
#include "fuzz/kinds/regex/marks.h"
#include "fuzz/kinds/regex/parsed.h"
#include "fuzz/kinds/regex/reductions.h"
#include "fuzz/kinds/regex/renaming.h"
#include "fuzz/kinds/regex/spelling.h"
#include "reference/regex/text.h"
#include "reference/regex/unicode.h"
#include "syntax/regex/printer.h"
#include "syntax/utf8.h"

namespace arden::fuzz::patterns {
namespace {

using reference::regex::decode;

constexpr std::u32string_view plainest_letters = U"abcABC-";
// Where a fault needs some other sort of letter, it ends on the first of these that is of that sort.
constexpr std::u32string_view typical_letters = U"0 \n\téÉĀāࠀ𐀀𐐀𐐨";
constexpr std::size_t max_tiny_input = 12;
constexpr std::size_t max_tiny_weight = 40;

// Compared field by field.
struct Measure {
  bool invalid = false;
  std::size_t weight = 0;
  std::size_t input_bytes = 0;
  bool all = false;
  std::size_t start = 0;
  std::size_t counts = 0;
  std::size_t letters = 0;
  bool is_unusual = false;  // in its spelling
  std::size_t text_bytes = 0;
  auto operator<=>(const Measure&) const = default;
};

std::size_t oddness_of(char32_t letter) {
  static const std::u32string favourites = std::u32string(plainest_letters).append(typical_letters);
  return std::min(favourites.find(letter), favourites.size() + letter);
}

Measure measure_of(const Case& question) {
  const Result<Patterns> patterns = patterns_of(question);
  Measure measure{.invalid = !patterns,
                  .input_bytes = question.input.size(),
                  .all = question.all,
                  .start = question.start,
                  .text_bytes = syntax::size_of(question)};
  std::u32string letters = decode(question.input);
  measure.is_unusual = features_of_case(question).has(Feature::escape_syntax);
  for (const Pattern& pattern : patterns.value_or(Patterns{})) {
    measure.weight += weight_of(pattern);
    letters += letters_in(pattern);
    for (const Pattern& node : nodes_of(pattern)) {
      if (const auto* repeated = node.as<syntax::Repeat>())
        measure.counts += repeated->min + repeated->max.value_or(repeated->min + 1);
    }
  }
  for (const char32_t letter : letters) measure.letters += oddness_of(letter);
  return measure;
}

// The word that takes the first branch everywhere, and each repeat as often as it may or must.
void append_typical_word(const Pattern& pattern, bool longest, std::u32string& word) {
  if (const auto* node = pattern.as<syntax::Repeat>()) {
    std::u32string turn;
    append_typical_word(node->body, longest, turn);
    for (auto count = longest ? node->max.value_or(node->min) : node->min; count > 0; --count) word += turn;
  } else if (const auto* alternation = pattern.as<syntax::Alternation>()) {
    append_typical_word(alternation->choices.front(), longest, word);
  } else if (pattern.is<syntax::Literal>() || pattern.is<syntax::CharClass>() || pattern.is<syntax::Dot>()) {
    word += pattern.is<syntax::Literal>() ? pattern.as<syntax::Literal>()->code_point : '.';
  } else {
    for (const Pattern& child : syntax::children_of(pattern)) append_typical_word(child, longest, word);
  }
}

// Each of its moves returns false once the visitor has.
class Shrinker {
 public:
  Shrinker(const Case& question, const CaseVisitor& visit)
      : question_(question),
        visit_(visit),
        measure_(measure_of(question)),
        texts_(texts_of(question)),
        patterns_(patterns_of(question).value_or(Patterns{})),
        features_(features_of_case(question)) {
    for (std::size_t at = 0; at < question.input.size(); ++at) {
      if (character_start(question.input, at) == at) starts_.push_back(at);
    }
    starts_.push_back(question.input.size());
    letters_ = decode(question.input);
  }

  bool run() {
    if (patterns_.empty()) return cut_input() && cut_texts();
    return offer_trees(patterns_, question_.input) && make_letters_alike() && cut_input() &&
           reduce_nodes(Alongside::nothing) && reduce_nodes(Alongside::the_rest) && rename_letters() &&
           flatten_input() && cut_texts() && reduce_nodes(Alongside::a_new_input) && keep_the_spelling();
  }

 private:
  enum class Alongside { nothing, the_rest, a_new_input };

  bool offer(std::vector<std::string> texts, std::string input) {
    const Case candidate = with_texts(question_, std::move(texts), std::move(input));
    const bool seen =
        syntax::size_of(candidate) < 200 && !offered_.insert({texts_of(candidate), candidate.input}).second;
    return seen || measure_of(candidate) >= measure_ || visit_(candidate);
  }

  bool offer_trees(const Patterns& patterns, const std::string& input) {
    std::vector<std::string> texts;
    for (const Pattern& pattern : patterns) {
      Result<std::string> text = features_.has(Feature::escape_syntax)
                                     ? syntax::print_pattern(pattern, question_.flavor)
                                     : plain_spelling(pattern, question_.flavor);
      if (!text) return true;
      texts.push_back(*std::move(text));
    }
    if (marks_.empty()) return offer(std::move(texts), input);
    if (measure_of(with_texts(question_, texts, input)) >= measure_) return true;
    const std::optional<std::string> alike = spelling_with(marks_, patterns.front(), question_.flavor);
    return !alike || offer({*alike}, input);
  }

  // For a fault in how the pattern is read. Finding such spellings is slow, so this comes last.
  bool keep_the_spelling() {
    if (patterns_.size() == 1) marks_ = marks_of(texts_.front(), patterns_.front(), question_.flavor);
    return marks_.empty() ||
           (reduce_nodes(Alongside::nothing) && reduce_nodes(Alongside::the_rest) && rename_letters());
  }

  // One move that saves a large case thousands.
  bool make_letters_alike() {
    if (letters_.size() <= max_tiny_input) return true;
    std::u32string all = letters_;
    for (const Pattern& pattern : patterns_) all += letters_in(pattern);
    Renaming renaming;
    for (const char32_t letter : all) renaming[letter] = 'a';
    return rename(renaming);
  }

  // Spans count characters, so that no cut makes bytes invalid.
  std::string input_with(Span span, const std::string& replacement) const {
    const std::size_t start = starts_[span.start];
    return std::string(question_.input).replace(start, starts_[span.start + span.length] - start, replacement);
  }

  bool cut_input() {
    return std::ranges::all_of(spans_by_halves(letters_.size()),
                               [&](Span span) { return offer(texts_, input_with(span, "")); });
  }

  bool flatten_input() {
    return std::ranges::all_of(spans_by_halves(letters_.size()), [&](Span span) {
      const auto fill = [&](char letter) { return offer(texts_, input_with(span, std::string(span.length, letter))); };
      // A fault may need the input to keep its length in bytes.
      const std::size_t bytes = starts_[span.start + span.length] - starts_[span.start];
      return fill('a') && fill('b') && (span.length > 1 || fill('-')) &&
             (bytes == span.length || offer(texts_, input_with(span, std::string(bytes, 'a'))));
    });
  }

  // For faults that depend on the spelling, which moves on the tree lose.
  bool cut_texts() {
    for (std::size_t side = 0; side < texts_.size(); ++side) {
      const std::size_t size = texts_[side].size();
      std::vector<Span> spans = spans_by_halves(size);
      for (std::size_t start = 0; size <= 60 && start < size; ++start) {
        for (std::size_t length = 2; length <= 8; ++length) spans.push_back({start, length});
      }
      for (const Span span : spans) {
        std::vector<std::string> texts = texts_;
        texts[side].erase(span.start, span.length);
        if (!offer(texts, question_.input)) return false;
        texts[side] = texts_[side].substr(span.start, span.length);
        if (!offer(std::move(texts), question_.input)) return false;
      }
    }
    return true;
  }

  bool reduce_nodes(Alongside alongside) {
    if (alongside == Alongside::a_new_input && (patterns_.size() == 2 || measure_.weight > max_tiny_weight))
      return true;
    for (std::size_t side = 0; side < patterns_.size(); ++side) {
      const Patterns nodes = nodes_of(patterns_[side]);
      for (std::size_t number = 0; number < nodes.size(); ++number) {
        if (nodes.size() > 100 && nodes[number].is<syntax::Literal>()) continue;
        const auto attempt = [&](const Pattern& simpler) {
          Patterns patterns = patterns_;
          patterns[side] = with_node(patterns[side], number, simpler);
          if (alongside == Alongside::nothing) return offer_trees(patterns, question_.input);
          if (alongside == Alongside::a_new_input) return try_new_inputs(patterns[0]);
          return replace_everywhere(nodes[number], simpler) && (patterns.size() == 2 || cut_input_to_fit(patterns[0]));
        };
        if (!visit_reductions(nodes[number], attempt)) return false;
        if (!std::ranges::all_of(stand_ins(), [&](char32_t letter) { return attempt(literal(letter)); })) return false;
      }
    }
    return alongside != Alongside::the_rest || lower_all_counts();
  }

  // The letters that may take the place of a whole subtree.
  std::set<char32_t> stand_ins() const {
    std::set<char32_t> letters = {'a'};
    for (const char32_t letter : letters_.substr(0, 4)) {
      if (reference::regex::is_character(letter)) letters.insert(letter);
    }
    return letters;
  }

  bool offer_transformed(const std::function<Pattern(const Pattern&)>& change, const std::string& input) {
    Patterns patterns = patterns_;
    for (Pattern& pattern : patterns) pattern = transformed(pattern, change);
    return offer_trees(patterns, input);
  }

  bool replace_everywhere(const Pattern& old, const Pattern& simpler) {
    return offer_transformed([&](const Pattern& node) { return node == old ? simpler : node; }, question_.input);
  }

  // Takes out of the input as many characters as the pattern's words have lost.
  bool cut_input_to_fit(const Pattern& simpler) {
    std::vector<Span> cuts;
    for (const bool longest : {false, true}) {
      std::u32string before;
      std::u32string after;
      append_typical_word(patterns_[0], longest, before);
      append_typical_word(simpler, longest, after);
      if (after.size() >= before.size() || before.size() - after.size() > letters_.size()) continue;
      const std::size_t lost = before.size() - after.size();
      const std::size_t last = letters_.size() - lost;
      const auto same = static_cast<std::size_t>(std::ranges::mismatch(after, before).in1 - after.begin());
      for (const std::size_t start : {same, letters_.find(before.substr(same, lost)), std::size_t{0}, last / 2, last}) {
        cuts.push_back({std::min(start, last), lost});
      }
    }
    if (letters_.size() <= max_tiny_input) {
      for (std::size_t start = 0; start < letters_.size(); ++start) cuts.push_back({start, 1});
    }
    return std::ranges::all_of(cuts, [&](Span cut) { return offer_trees({simpler}, input_with(cut, "")); });
  }

  // Leads findings with one cause to one case, where no edit of the old input fits the simpler pattern.
  bool try_new_inputs(const Pattern& simpler) {
    if (weight_of(simpler) >= measure_.weight) return true;
    std::u32string typical;
    append_typical_word(simpler, false, typical);
    std::set<std::u32string> words = {U"", typical, typical + typical};
    std::set<char32_t> alphabet;
    for (const char32_t letter : letters_in(simpler) + letters_) {
      if (alphabet.size() < 2 && reference::regex::is_character(letter)) alphabet.insert(letter);
    }
    for (const char32_t first : alphabet) {
      for (const char32_t second : alphabet) {
        words.insert({{first}, {first, second}, {first, second, first}, {first, second, second}});
      }
    }
    return std::ranges::all_of(words, [&](const std::u32string& word) {
      const std::string input = reference::regex::encode(word);
      return !features_of_input(input).within(features_) || offer_trees({simpler}, input);
    });
  }

  bool lower_all_counts() {
    for (std::uint32_t less = 512; less > 0; less /= 2) {
      const auto lowered = [&](std::uint32_t count) { return count > less ? count - less : count; };
      const auto change = [&](const Pattern& node) {
        const auto* old = node.as<syntax::Repeat>();
        if (old == nullptr || !old->counted) return node;
        return counted(old->body, lowered(old->min), old->max ? Count(lowered(*old->max)) : unbounded);
      };
      if (!offer_transformed(change, question_.input)) return false;
    }
    return true;
  }

  bool rename(const Renaming& renaming) {
    Patterns patterns = patterns_;
    for (Pattern& pattern : patterns) pattern = renamed(pattern, renaming);
    return offer_trees(patterns, renamed(question_.input, renaming));
  }

  bool rename_letters() {
    std::u32string all = letters_;
    for (const Pattern& pattern : patterns_) all += letters_in(pattern);
    const std::set letters(all.begin(), all.end());
    std::u32string targets(plainest_letters);
    if (letters.size() <= max_tiny_input) targets += typical_letters;
    for (const char32_t letter : letters) {
      const auto& orbits = reference::regex::case_orbits();
      for (const char32_t target : targets) {
        if (oddness_of(target) >= oddness_of(letter) && !letters.contains(target)) continue;
        if (!rename({{letter, target}}) || !rename({{letter, target}, {target, letter}})) return false;
        if (!orbits.contains(letter) || !orbits.contains(target)) continue;
        const std::u32string& cases = orbits.at(target);
        Renaming both_cases;
        for (const char32_t other : orbits.at(letter)) {
          both_cases[other] = other == letter ? target : cases[cases.front() == target ? 1 : 0];
        }
        if (!rename(both_cases)) return false;
      }
    }
    return true;
  }

  Case question_;  // A copy, since the visitor may overwrite the original.
  const CaseVisitor& visit_;
  Measure measure_;
  std::vector<std::string> texts_;
  Patterns patterns_;  // None if the case is not valid.
  Features features_;
  Marks marks_;                      // that moves on the tree are to keep
  std::u32string letters_;           // of the input
  std::vector<std::size_t> starts_;  // the offset of each of those letters, and of the end
  std::set<std::pair<std::vector<std::string>, std::string>> offered_;
};

}  // namespace

CaseVisitor only_if_smaller(const Case& question, const CaseVisitor& visit) {
  return [measure = measure_of(question), &visit](const Case& other) {
    return measure_of(other) >= measure || visit(other);
  };
}

void visit_smaller_cases(const Case& question, const CaseVisitor& visit) { Shrinker(question, visit).run(); }

}  // namespace arden::fuzz::patterns
