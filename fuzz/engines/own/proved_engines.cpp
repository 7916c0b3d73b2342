// The functions extracted from reference/proofs, as an engine. They run in the program that scripts/prove builds.
//
// That program has no parser. This side reads the case, writes out its sugar with the reference's own code, and
// sends the papers' trees in prefix form. Nothing that it sends comes from an algorithm under comparison.
#include <fmt/core.h>

#include <filesystem>
#include <string>

#include "fuzz/base/locations.h"
#include "fuzz/engines/families.h"
#include "fuzz/engines/protocol/process_engine.h"
#include "fuzz/kinds/kat/forms.h"
#include "fuzz/kinds/regex/forms.h"
#include "fuzz/kinds/sentence/forms.h"
#include "reference/budget.h"
#include "reference/kat/problem.h"
#include "reference/regex/expansion.h"
#include "reference/regex/partition.h"
#include "reference/regex/text.h"
#include "syntax/regex/parser.h"

namespace arden::fuzz {
namespace {

// The program lists every atom.
constexpr std::size_t most_tests_for_proved = 12;

class PrefixForm {
 public:
  template <class... Items>
  static std::string of(const Items&... items) {
    PrefixForm form;
    form.put(items...);
    return std::move(form.text_);
  }

 private:
  template <class... Items>
  void put(const Items&... items) {
    (put_one(items), ...);
  }

  void put_one(const char* token) {
    reference::spend();
    (text_ += token) += ' ';
  }

  void put_one(std::size_t number) { put_one(std::to_string(number).c_str()); }

  void put_one(const reference::regex::Word& word) {
    for (const char32_t letter : word) put_one(letter);
  }

  void put_one(const std::vector<reference::kat::Term>& terms) {
    for (const reference::kat::Term& term : terms) put_one(term);
  }

  // clang-format off
  void put_one(const reference::regex::Regexp& r) {
    using namespace reference::regex;
    visit(r,
        [&](const Empty&) { put("empty"); },
        [&](const Epsilon&) { put("epsilon"); },
        [&](const Char& c) { put(c.letter); },
        [&](const Alt& a) { put("alt", a.left, a.right); },
        [&](const Concat& p) { put("concat", p.left, p.right); },
        [&](const Star& s) { put("star", s.body); });
  }

  void put_one(const reference::kat::Condition& condition) {
    using namespace reference::kat;
    visit(condition,
        [&](const Constant& c) { put(c.value ? "true" : "false"); },
        [&](const Primitive& t) { put(index_of(t.id)); },
        [&](const Not& n) { put("not", n.operand); },
        [&](const And& a) { put("and", a.left, a.right); },
        [&](const Or& o) { put("or", o.left, o.right); });
  }

  void put_one(const reference::kat::Term& term) {
    using namespace reference::kat;
    visit(term,
        [&](const Action& a) { put(index_of(a.id)); },
        [&](const Test& t) { put("test", t.condition); },
        [&](const Sum& s) { put("sum", s.left, s.right); },
        [&](const Product& p) { put("product", p.left, p.right); },
        [&](const Star& s) { put("star", s.body); });
  }
  // clang-format on

  std::string text_;
};

// A case for the program, or the reason that there is none.
using ProvedCase = tl::expected<syntax::Case, syntax::Answer>;

tl::expected<syntax::Pattern, syntax::Answer> plain_pattern(const syntax::Case& question, std::size_t text) {
  Result<syntax::Pattern> pattern = syntax::parse_pattern(*texts_in(question)[text].text);
  if (!pattern) {
    pattern.error().text = text;
    return tl::unexpected(syntax::Answer::refusal(pattern.error(), question));
  }
  if (reference::regex::has_assertions(*pattern)) {
    return tl::unexpected(syntax::Answer::unsupported("the proofs do not cover assertions"));
  }
  return *std::move(pattern);
}

ProvedCase proved_membership(const syntax::Case& question, syntax::Scope scope) {
  const auto pattern = plain_pattern(question, 0);
  if (!pattern) return tl::unexpected(pattern.error());
  const reference::regex::Word word = reference::regex::decode(question.input);
  const reference::regex::Alphabet alphabet(word.begin(), word.end());
  return syntax::Case{.kind = kinds::match,
                      .pattern = PrefixForm::of(reference::regex::expand(*pattern, scope, alphabet)),
                      .input = PrefixForm::of(word)};
}

ProvedCase proved_comparison(const syntax::Case& question) {
  const auto left = plain_pattern(question, 0);
  if (!left) return tl::unexpected(left.error());
  const auto right = plain_pattern(question, 1);
  if (!right) return tl::unexpected(right.error());
  const reference::regex::Alphabet alphabet = reference::regex::Partition({*left, *right}).alphabet();
  return syntax::Case{.kind = question.kind,
                      .left = PrefixForm::of(reference::regex::expand(*left, syntax::Scope::whole, alphabet)),
                      .right = PrefixForm::of(reference::regex::expand(*right, syntax::Scope::whole, alphabet))};
}

ProvedCase proved_claim(const syntax::Case& question) {
  const Result<reference::kat::Problem> problem = reference::kat::read_problem(question.claim, question.assume);
  if (!problem) return tl::unexpected(syntax::Answer::refusal(problem.error(), question));
  const std::size_t tests = problem->alphabet.tests().size();
  if (tests > most_tests_for_proved) {
    return tl::unexpected(syntax::Answer::undecided("too many tests for the proved functions to list the atoms"));
  }
  const char* relation = problem->relation == syntax::Claim::Relation::equal ? "equal" : "at_most";
  return syntax::Case{.kind = kinds::kat,
                      .claim = PrefixForm::of(tests, relation, problem->left, problem->right, problem->zeros)};
}

ProvedCase proved_sentence(const syntax::Case& question) {
  reference::regex::Word bytes;
  for (const char byte : question.input) bytes += static_cast<unsigned char>(byte);
  return syntax::Case{.kind = kinds::sentence, .input = PrefixForm::of(bytes)};
}

ProvedCase proved_case(const syntax::Case& question) {
  if (question.kind == kinds::match) return proved_membership(question, syntax::Scope::whole);
  if (question.kind == kinds::search) return proved_membership(question, syntax::Scope::search);
  if (question.kind == kinds::equiv || question.kind == kinds::subset) return proved_comparison(question);
  if (question.kind == kinds::kat) return proved_claim(question);
  if (question.kind == kinds::sentence) return proved_sentence(question);
  return tl::unexpected(syntax::Answer::unsupported("the proofs do not cover Hoare logic"));
}

class ProvedEngine final : public Engine {
 public:
  explicit ProvedEngine(const std::filesystem::path& program)
      : process_({.command = {program}, .origin = EngineProgram::Origin::host}) {}

  syntax::Answer answer(const syntax::Case& question, Request request) override {
    try {
      const reference::Budget limit(reference::quick_budget);
      const ProvedCase sent = proved_case(question);
      return sent ? process_.answer(*sent, {.quick = request.quick}) : sent.error();
    } catch (const reference::OutOfBudget&) {
      return syntax::Answer::undecided("the case is too large for the proved functions");
    }
  }

 private:
  ProcessEngine process_;
};

}  // namespace

std::vector<EngineEntry> proved_engines() {
  using enum Feature;
  const std::filesystem::path program = helper_program("arden-engine-proved");
  const Features assertions = {start_anchor, end_anchor, escaped_anchor, multiline, word_boundary, not_word_boundary};
  EngineEntry entry = {.name = "proved",
                       .summary = "The functions extracted from the Coq proofs",
                       .role = EngineEntry::Role::outside,
                       .kinds = {kinds::match, kinds::search, kinds::equiv, kinds::subset, kinds::kat, kinds::sentence},
                       .features = Features::all().without(assertions),
                       .create = [program] { return std::make_unique<ProvedEngine>(program); }};
  if (std::error_code error; !std::filesystem::exists(program, error)) {
    entry.missing = fmt::format("the program {} is missing: scripts/prove builds it", program.string());
  }
  return {entry};
}

}  // namespace arden::fuzz
