// The search for spans, groups and sets as engines: left to itself, and with each of its choices forced.
#include <algorithm>

#include "arden/regex.h"
#include "fuzz/engines/families.h"
#include "fuzz/kinds/matching/forms.h"
#include "fuzz/kinds/regex/forms.h"
#include "optimized/regex/find/scanner.h"
#include "optimized/regex/set/set_scanner.h"

namespace arden::fuzz {
namespace {

namespace spans_fast = regex::find;

// A step may visit every vertex, so a quick case must keep vertices times bytes below this.
constexpr std::size_t quick_finding_work = 20'000'000;

bool is_too_slow(const spans_fast::Program& program, const syntax::Case& question, Request request) {
  return request.quick && program.forward.vertices.size() * question.input.size() > quick_finding_work;
}

syntax::Answer slow_finding() {
  return syntax::Answer::undecided("the automaton and the input are too large for a quick answer");
}

std::optional<Error> fault_of_start(const syntax::Case& question) {
  const regex::Bytes text = regex::bytes_of(question.input);
  if (question.start <= text.size() && spans_fast::character_start(text, question.start) == question.start)
    return std::nullopt;
  return Error{.message = "the start is not between characters of the input", .text = 1};
}

regex::Scope scope_of_finding(const syntax::Case& question) {
  return question.kind == kinds::match ? regex::Scope::whole : regex::Scope::search;
}

// What was last compiled, since a replay asks about one pattern many times.
template <class Compiled>
class LastPatterns {
 public:
  template <class Compile>
  const Result<Compiled>& get(const syntax::Case& question, Compile compile) {
    const regex::Scope scope = scope_of_finding(question);
    const auto key = std::tie(scope, question.flavor, question.pattern, question.patterns);
    if (!compiled_ || key_ != key) {
      compiled_.emplace(compile());
      key_ = key;
    }
    return *compiled_;
  }

 private:
  std::tuple<regex::Scope, Flavor, std::string, std::vector<std::string>> key_;
  std::optional<Result<Compiled>> compiled_;
};

// Goes through arden/regex.h alone.
class PublicFindEngine final : public Engine {
 public:
  syntax::Answer answer(const syntax::Case& question, Request request) override {
    const FinderOptions options{.flavor = question.flavor, .whole = question.kind == kinds::match};
    if (question.kind == kinds::set) {
      const Result<RegexSet>& set = sets_.get(question, [&] { return RegexSet::compile(question.patterns, options); });
      return set ? syntax::Answer::of(set->matching(question.input)) : syntax::Answer::refusal(set.error(), question);
    }
    const Result<RegexFinder>& finder =
        finders_.get(question, [&] { return RegexFinder::compile(question.pattern, options); });
    if (!finder) return syntax::Answer::refusal(finder.error(), question);
    if (const std::optional<Error> fault = fault_of_start(question)) return syntax::Answer::refusal(*fault, question);
    if (request.quick && question.input.size() > 256 &&
        is_too_slow(**spans_fast::Program::compile(question.pattern, question.flavor, scope_of_finding(question)),
                    question, request)) {
      return slow_finding();
    }
    if (question.kind != kinds::find) return syntax::Answer::of(finder->has_match(question.input));
    if (question.all) return syntax::Answer::of(finder->find_all(question.input, question.start));
    const std::optional<Match> first = finder->find_groups(question.input, question.start);
    if (finder->find(question.input, question.start) != (first ? first->front() : std::nullopt)) {
      return syntax::Answer::broken("the first match is another without its groups");
    }
    return syntax::Answer::of(first ? syntax::Matches{*first} : syntax::Matches{});
  }

 private:
  LastPatterns<RegexFinder> finders_;
  LastPatterns<RegexSet> sets_;
};

class TunedFindEngine final : public Engine {
 public:
  explicit TunedFindEngine(const spans_fast::Tuning& tuning) : tuning_(tuning) {}

  syntax::Answer answer(const syntax::Case& question, Request request) override {
    // In a block of its own, where the sanitizer sees any read past either end.
    const std::vector<std::uint8_t> text(question.input.begin(), question.input.end());
    return question.kind == kinds::set ? answer_set(question, text, request) : answer_find(question, text, request);
  }

 private:
  syntax::Answer answer_set(const syntax::Case& question, regex::Bytes text, Request request) {
    const auto& set = sets_.get(
        question, [&] { return spans_fast::PatternSet::compile(question.patterns, question.flavor, tuning_); });
    if (!set) return syntax::Answer::refusal(set.error(), question);
    const auto is_slow = [&](const auto& member) {
      return is_too_slow(member.gap ? *member.with_gap : *member.program, question, request);
    };
    if (std::ranges::any_of((*set)->members, is_slow)) return slow_finding();
    spans_fast::SetScanner scanner(**set);
    syntax::PatternNumbers numbers;
    // Nothing may be left over from an earlier text.
    scanner.matching(text.subspan(text.size() / 2), numbers);
    scanner.matching(text, numbers);
    return syntax::Answer::of(std::move(numbers));
  }

  // A scanner learns from its texts, so each case gets a new one, and a finding can be replayed by itself.
  syntax::Answer answer_find(const syntax::Case& question, regex::Bytes text, Request request) {
    const auto& program =
        programs_.get(question, [&] { return spans_fast::Program::compile(question.pattern, question.flavor); });
    if (!program) return syntax::Answer::refusal(program.error(), question);
    if (const std::optional<Error> fault = fault_of_start(question)) return syntax::Answer::refusal(*fault, question);
    if (is_too_slow(**program, question, request)) return slow_finding();
    // Where what is forced does not suit the pattern, the search chooses for itself, still in tiny blocks.
    std::optional<spans_fast::Scanner> chosen(std::in_place, **program, tuning_);
    if (!chosen->applies())
      chosen.emplace(**program, spans_fast::Tuning{.vectors = tuning_.vectors, .tiny_blocks = true});
    spans_fast::Scanner& scanner = *chosen;

    const bool has_match = scanner.has_match(text);
    syntax::Matches matches = scanner.matches(text, question.start, !question.all);
    if (question.start == 0 && has_match == matches.empty())
      return syntax::Answer::broken("asked only for yes or no, it says otherwise");
    std::vector<Span> spans;
    scanner.start(text, question.start);
    for (std::span<const Span> batch;
         (question.all || spans.empty()) && !(batch = scanner.fill(!question.all)).empty();) {
      spans.insert(spans.end(), batch.begin(), question.all ? batch.end() : batch.begin() + 1);
    }
    const auto is_same = [](Span span, const Match& match) { return match.front() == span; };
    if (!std::ranges::equal(spans, matches, is_same))
      return syntax::Answer::broken("the matches are others without their groups");
    return syntax::Answer::of(std::move(matches));
  }

  spans_fast::Tuning tuning_;
  LastPatterns<std::unique_ptr<const spans_fast::Program>> programs_;
  LastPatterns<std::unique_ptr<const spans_fast::PatternSet>> sets_;
};

}  // namespace

std::vector<EngineEntry> find_engines() {
  const std::set<Flavor> flavors = {Flavor::re2, Flavor::rust};
  std::vector<EngineEntry> entries = {{.name = "find",
                                       .summary = "the search for spans and sets, left to its own choices",
                                       .kinds = {kinds::find, kinds::set, kinds::match, kinds::search},
                                       .flavors = flavors,
                                       .create = [] { return std::make_unique<PublicFindEngine>(); }}};
  entries.front().tries_any_flavor = true;
  for (const spans_fast::NamedTuning& named : spans_fast::forced_tunings()) {
    entries.push_back({.name = "find-" + named.name,
                       .summary = named.summary,
                       .kinds = named.bears_on_sets ? std::set{kinds::find, kinds::set} : std::set{kinds::find},
                       .flavors = flavors,
                       .create = [tuning = named.tuning] { return std::make_unique<TunedFindEngine>(tuning); }});
  }
  return entries;
}

}  // namespace arden::fuzz
