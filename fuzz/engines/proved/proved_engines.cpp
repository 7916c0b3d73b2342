// The functions extracted from reference/proofs, as an engine. They run in the program that scripts/prove builds.
//
// That program has no parser. This side reads the case, writes out its sugar with the reference's own code, and
// sends trees in prefix form. Nothing that it sends comes from an algorithm under comparison.
#include <fmt/core.h>

#include <filesystem>
#include <string>
#include <vector>

#include "fuzz/base/locations.h"
#include "fuzz/engines/families.h"
#include "fuzz/engines/protocol/process_engine.h"
#include "fuzz/engines/proved/pattern_form.h"
#include "fuzz/engines/proved/prefix_form.h"
#include "fuzz/kinds/kat/forms.h"
#include "fuzz/kinds/matching/forms.h"
#include "fuzz/kinds/regex/forms.h"
#include "fuzz/kinds/sentence/forms.h"
#include "reference/budget.h"
#include "reference/kat/problem.h"
#include "reference/matching/oracle.h"
#include "reference/regex/expansion.h"
#include "reference/regex/partition.h"
#include "reference/regex/text.h"
#include "syntax/regex/parser.h"

namespace arden::fuzz {
namespace {

// The program lists every atom.
constexpr std::size_t most_tests_for_proved = 12;

// A case for the program, or the reason that there is none.
using ProvedCase = tl::expected<syntax::Case, syntax::Answer>;

tl::expected<syntax::ParsedPattern, syntax::Answer> parsed_text(const syntax::Case& question, std::size_t text) {
  auto pattern = syntax::parse_pattern(*syntax::texts_in(question).at(text).text, question.flavor);
  if (pattern) return *std::move(pattern);
  pattern.error().text = text;
  return tl::unexpected(syntax::Answer::refusal(pattern.error(), question));
}

ProvedCase proved_membership(const syntax::Case& question, syntax::Scope scope) {
  const auto pattern = parsed_text(question, 0);
  if (!pattern) return tl::unexpected(pattern.error());
  const reference::regex::Word word = reference::regex::decode(question.input);
  const reference::regex::Alphabet alphabet(word.begin(), word.end());
  return syntax::Case{.kind = kinds::match,
                      .pattern = PrefixForm::of(reference::regex::expand(pattern->tree, scope, alphabet)),
                      .input = PrefixForm::of(word)};
}

// `wanted` is whole, any, first or all. The program counts positions in letters.
ProvedCase proved_results(const syntax::Case& question, const char* wanted) {
  const auto pattern = parsed_text(question, 0);
  if (!pattern) return tl::unexpected(pattern.error());
  if (const Result<void> start = reference::matching::check_start(question.input, question.start); !start) {
    return tl::unexpected(syntax::Answer::refusal(start.error(), question));
  }
  const reference::regex::Word word = reference::regex::decode(question.input);
  const auto form = pattern_form(*pattern, {word.begin(), word.end()});
  if (!form) return tl::unexpected(syntax::Answer::unsupported("the proofs do not cover " + form.error()));
  const std::size_t start = reference::regex::decode(question.input.substr(0, question.start)).size();
  return syntax::Case{.kind = question.kind == kinds::find ? kinds::find : kinds::search,
                      .pattern = PrefixForm::of(*form, wanted, start),
                      .input = PrefixForm::of(word)};
}

syntax::Matches in_bytes(syntax::Matches matches, std::string_view input) {
  std::vector<std::size_t> offsets = {0};
  for (const char32_t letter : reference::regex::decode(input)) {
    offsets.push_back(offsets.back() + reference::regex::bytes_of(letter));
  }
  for (Match& match : matches) {
    for (std::optional<Span>& span : match) {
      if (span) span = Span{offsets.at(span->start), offsets.at(span->end)};
    }
  }
  return matches;
}

ProvedCase proved_comparison(const syntax::Case& question) {
  const auto left = parsed_text(question, 0);
  if (!left) return tl::unexpected(left.error());
  const auto right = parsed_text(question, 1);
  if (!right) return tl::unexpected(right.error());
  const reference::regex::Alphabet alphabet = reference::regex::Partition({left->tree, right->tree}).alphabet();
  const auto expanded = [&](const auto& side) {
    return reference::regex::expand(side->tree, syntax::Scope::whole, alphabet);
  };
  const reference::regex::Word letters(alphabet.begin(), alphabet.end());
  return syntax::Case{.kind = question.kind,
                      .left = PrefixForm::of(letters.size(), letters, expanded(left)),
                      .right = PrefixForm::of(expanded(right))};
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
  if (question.kind == kinds::find) return proved_results(question, question.all ? "all" : "first");
  if (question.kind == kinds::match || question.kind == kinds::search) {
    const bool whole = question.kind == kinds::match;
    if (question.flavor != Flavor::re2) return proved_results(question, whole ? "whole" : "any");
    return proved_membership(question, whole ? syntax::Scope::whole : syntax::Scope::search);
  }
  if (question.kind == kinds::equiv || question.kind == kinds::subset) return proved_comparison(question);
  if (question.kind == kinds::kat) return proved_claim(question);
  if (question.kind == kinds::sentence) return proved_sentence(question);
  return tl::unexpected(syntax::Answer::unsupported("the proofs do not cover this kind"));
}

class ProvedEngine final : public Engine {
 public:
  explicit ProvedEngine(const std::filesystem::path& program)
      : process_({.command = {program}, .origin = EngineProgram::Origin::host}) {}

  syntax::Answer answer(const syntax::Case& question, Request request) override {
    try {
      const reference::Budget limit(reference::quick_budget);
      const ProvedCase sent = proved_case(question);
      if (!sent) return sent.error();
      const syntax::Answer reply = process_.answer(*sent, {.quick = request.quick});
      const syntax::Matches* matches = reply.list ? reply.list->matches() : nullptr;
      return matches != nullptr ? syntax::Answer::of(in_bytes(*matches, question.input)) : reply;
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
  EngineEntry entry = {
      .name = "proved",
      .summary = "The functions extracted from the Coq proofs",
      .role = EngineEntry::Role::outside,
      .kinds = {kinds::match, kinds::search, kinds::find, kinds::equiv, kinds::subset, kinds::kat, kinds::sentence},
      .features = Features::all().without({search_anchor, word_edge, line_break, grapheme, as}),
      .flavors = {all_flavors.begin(), all_flavors.end()},
      .create = [program] { return std::make_unique<ProvedEngine>(program); },
      .owes_every_answer = true,
      .flavors_by_kind = {{kinds::equiv, {Flavor::re2}}}};
  if (std::error_code error; !std::filesystem::exists(program, error)) {
    entry.missing = fmt::format("the program {} is missing: scripts/prove builds it", program.string());
  }
  return {entry};
}

}  // namespace arden::fuzz
