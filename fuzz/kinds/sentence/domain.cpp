#include "fuzz/kinds/sentence/domain.h"

#include <fmt/core.h>

#include <algorithm>

#include "fuzz/kinds/sentence/generator.h"
#include "reference/sentence/specification.h"
#include "syntax/utf8.h"

namespace arden::fuzz {
namespace {

Case sentence_case(std::string input) { return {.kind = kinds::sentence, .input = std::move(input)}; }

// Removes `length` characters at each multiple of that length, or just those that open and close brackets.
bool visit_without_runs(const std::string& text, std::size_t length, const CaseVisitor& visit) {
  const std::size_t opening = text.find(std::string(length, '('));
  const std::size_t closing = text.rfind(std::string(length, ')'));
  if (opening < closing && closing != std::string::npos) {
    if (!visit(sentence_case(std::string(text).erase(closing, length).erase(opening, length)))) return false;
  }
  constexpr std::size_t most_places = 64;
  for (std::size_t start = 0; start < text.size();
       start += std::max(length > 2 ? length : 1, text.size() / most_places)) {
    if (!visit(sentence_case(std::string(text).erase(start, length)))) return false;
  }
  return true;
}

class SentenceDomain final : public Domain {
 public:
  std::vector<Case> generate(Kind /*kind*/, Allowed allowed, Random& random) const override {
    if (allowed.has(Feature::sentence_foreign_character) && random.one_in(10)) {
      std::vector<Case> census;
      for (std::string& text : sentences::character_census(allowed, random))
        census.push_back(sentence_case(std::move(text)));
      return census;
    }
    const std::string sentence = sentences::random_expression(allowed, random) + ';';
    const std::string sequel = random.one_in(2) ? "" : sentences::damaged("1;", allowed, random);
    return {sentence_case(sentence + sequel), sentence_case(sentences::damaged(sentence, allowed, random)),
            sentence_case(sentences::damaged(sentence, allowed, random))};
  }

  Case mutate(const Case& question, Allowed allowed, Random& random) const override {
    if (!random.one_in(3)) return sentence_case(sentences::damaged(question.input, allowed, random));
    return sentence_case(sentences::random_expression(allowed, random) + '*' + question.input);
  }

  bool enumerate(Kind /*kind*/, Allowed allowed, std::size_t size, const CaseVisitor& visit) const override {
    std::string letters = "1+;";
    if (allowed.has(Feature::sentence_brackets)) letters += "()";
    if (allowed.has(Feature::sentence_foreign_character)) letters += 'x';
    std::string text(size - 1, letters[0]);
    while (visit(sentence_case(text))) {
      const std::size_t last = text.find_last_not_of(letters.back());
      if (last == std::string::npos) return true;
      text[last] = letters[letters.find(text[last]) + 1];
      std::fill(text.begin() + static_cast<std::ptrdiff_t>(last) + 1, text.end(), letters[0]);
    }
    return false;
  }

  std::string describe_bound(Kind /*kind*/, std::size_t size) const override {
    return fmt::format("texts of up to {} characters over 1 + ; ( ) x", size - 1);
  }

  std::optional<LawInstance> instantiate_law(Kind /*kind*/, Allowed allowed, Random& random) const override {
    Case expected = sentence_case(sentences::random_expression(allowed, random));
    // The procedures recurse, so only a law can vouch for brackets far past the range of a narrow counter.
    if (Features{Feature::sentence_brackets, Feature::sentence_deep, Feature::long_input}.within(allowed) &&
        random.one_in(50)) {
      const std::size_t depth = std::size_t{3} << random.between(6, 16);
      expected.input = std::string(depth, '(') + expected.input + std::string(depth, ')');
    }
    expected.expect = random.one_in(2);
    if (expected.expect == false) return LawInstance{"an expression alone is no sentence", expected};
    expected.input += random.pick(std::string_view("+-*/")) + sentences::random_expression(allowed, random) + ';';
    return LawInstance{"two expressions, an operator and a semicolon make a sentence", expected};
  }

  void visit_smaller(const Case& question, const CaseVisitor& visit) const override {
    const std::string& text = question.input;
    // These few come first, since each success starts the long list of cuts again.
    for (const auto& [letters, plainest] : {std::pair{"023456789", '1'}, std::pair{"-*/", '+'}}) {
      for (const char letter : std::string_view(letters)) {
        std::string plainer = text;
        std::ranges::replace(plainer, letter, plainest);
        if (plainer != text && !visit(sentence_case(plainer))) return;
      }
    }
    for (std::size_t length = text.size(); length > 0; length = length > 4 ? length / 2 : length - 1) {
      if (!visit_without_runs(text, length, visit)) return;
    }
  }

  Features features_of(const Case& question) const override {
    const std::string& text = question.input;
    Features features;
    if (text.find_first_of("()") != std::string::npos) features.add(Feature::sentence_brackets);
    if (text.find_first_not_of("0123456789+-*/();") != std::string::npos)
      features.add(Feature::sentence_foreign_character);
    if (!syntax::is_utf8(text)) features.add(Feature::invalid_utf8);
    if (text.size() > 256) features.add(Feature::long_input);
    std::ptrdiff_t open = 0;
    for (const char c : text) {
      open += static_cast<int>(c == '(') - static_cast<int>(c == ')');
      if (open > 64) features.add(Feature::sentence_deep);
    }
    return features;
  }

  Ruling ask_reference(const Case& question, reference::Steps budget) const override {
    std::optional<reference::sentence::Recognition> result;
    try {
      const reference::Budget limit(budget);
      result = reference::sentence::recognize(question.input);
      if (!reference::sentence::meets_specification(question.input, *result)) {
        return Answer::broken("Dijkstra's procedures do not meet his specification");
      }
    } catch (const reference::OutOfBudget& exhausted) {
      // The specification is quadratic in the depth of brackets, so deep texts have the procedures' word alone.
      if (!result) return Answer::undecided(exhausted.what());
    }
    return {answer_of(*result, question), Basis::proved};
  }

  reference::Check examine(const Case& question, const Answer& answer, reference::Steps budget) const override {
    if (!answer.read) return reference::Check::unknown("no count of the characters read");
    try {
      const reference::Budget limit(budget);
      const Answer truth = answer_of(reference::sentence::recognize(question.input), question);
      if (truth.read == answer.read && truth.status == answer.status) return reference::Check::valid();
      return reference::Check::invalid(
          fmt::format("it read {} characters, the reference {}", *answer.read, *truth.read));
    } catch (const reference::OutOfBudget& exhausted) {
      return reference::Check::unknown(exhausted.what());
    }
  }

 private:
  static Answer answer_of(reference::sentence::Recognition result, const Case& question) {
    Answer answer = Answer::of(result.correct);
    answer.read = std::min(result.moves, question.input.size());
    return answer;
  }
};

}  // namespace

const Domain& sentence_domain() {
  static const SentenceDomain domain;
  return domain;
}

}  // namespace arden::fuzz
