// The optimized matcher as engines: left to itself, and with each of its choices forced.
#include <algorithm>
#include <functional>
#include <memory>

#include "fuzz/base/random.h"
#include "fuzz/engines/families.h"
#include "fuzz/kinds/regex/forms.h"
#include "optimized/regex/automata/dfa.h"
#include "optimized/regex/compare/compare.h"
#include "optimized/regex/kernels/block_kernel.h"
#include "optimized/regex/kernels/vectors.h"
#include "optimized/regex/matcher.h"
#include "optimized/regex/prefilter/prefilter.h"
#include "syntax/text_file.h"

namespace arden::fuzz {
namespace {

namespace fast = arden::regex;

constexpr std::size_t quick_dfa_work = 300'000;
constexpr std::size_t quick_comparison_steps = 2'000'000;
// A step of the lazy DFA may visit every node, so a quick case must keep nodes times bytes below this.
constexpr std::size_t quick_matching_work = 40'000'000;
constexpr std::size_t always_quick_input = 256;

// How the input reaches the matcher.
enum class Delivery { at_once, in_pieces, as_lines };

syntax::Scope scope_asked(const syntax::Case& question) {
  return question.kind == kinds::search ? syntax::Scope::search : syntax::Scope::whole;
}

Result<fast::Nfa> nfa_for(const syntax::Case& question) {
  const std::string_view pattern = question.pattern;
  return fast::Nfa::compile({&pattern, 1}, scope_asked(question));
}

bool may_be_slow(const fast::Nfa& nfa, const syntax::Case& question) {
  return nfa.nodes.size() * question.input.size() > quick_matching_work;
}

syntax::Answer too_slow() {
  return syntax::Answer::undecided("the automaton and the input are too large for a quick answer");
}

syntax::Answer comparison_answer(const Result<PatternComparison>& comparison, const syntax::Case& question) {
  if (!comparison) return syntax::Answer::refusal(comparison.error(), question);
  syntax::Answer answer = syntax::Answer::of(comparison->holds);
  answer.certificate = comparison->certificate;
  if (!comparison->holds) {
    answer.word = comparison->witness;
    answer.accepted_by = comparison->accepted_by;
  }
  return answer;
}

ComparisonOptions comparison_options(Request request) {
  return {request.quick ? quick_comparison_steps : ComparisonOptions{}.max_steps, request.certificate};
}

// Keeps what was last compiled for `match` and for `search`, since a replay asks about one pattern many times.
template <class Compiled>
class LastCompiled {
 public:
  template <class Compile>
  const Result<Compiled>& get(const syntax::Case& question, Request request, Compile compile) {
    std::optional<Entry>& entry = entries_[question.kind == kinds::search ? 1 : 0];
    if (!entry || entry->pattern != question.pattern || entry->quick != request.quick) {
      entry.emplace(Entry{question.pattern, request.quick, compile()});
    }
    return entry->compiled;
  }

 private:
  struct Entry {
    std::string pattern;
    bool quick;
    Result<Compiled> compiled;
  };
  std::array<std::optional<Entry>, 2> entries_;
};

// Small pieces test what is carried from one to the next, and only large ones reach the fast paths.
enum class Cutting { fine, coarse, inside_characters };

std::size_t next_piece_size(std::string_view rest, Cutting cutting, Random& random) {
  if (cutting == Cutting::fine) return random.one_in(2) ? random.below(4) : random.near_power_of_two(rest.size());
  const std::size_t size = random.between(1, 2 * rest.size());
  if (cutting == Cutting::coarse) return size;
  for (std::size_t cut = std::min(size, rest.size() - 1); cut > 0; --cut) {
    if ((static_cast<unsigned char>(rest[cut]) & 0xC0) == 0x80) return cut;  // a continuation byte
  }
  return size;
}

// Cuts the input at places that depend on it alone, and checks that an answer once settled stays so.
template <class Feed, class Accepts, class Settled>
syntax::Answer answer_in_pieces(std::string_view input, Feed feed, Accepts accepts, Settled settled) {
  Random random(Seed{std::hash<std::string_view>{}(input)});
  std::optional<bool> promised;
  const Cutting cutting = random.pick({Cutting::fine, Cutting::coarse, Cutting::inside_characters});
  while (!input.empty()) {
    const std::size_t size = next_piece_size(input, cutting, random);
    // A piece in a block of its own lets the sanitizer see any read past either end.
    const std::vector<char> piece(input.begin(), input.begin() + std::min(size, input.size()));
    input.remove_prefix(piece.size());
    feed({piece.data(), piece.size()});
    if (const bool so_far = accepts(); !promised && settled()) promised = so_far;
  }
  if (promised && *promised != accepts()) return syntax::Answer::broken("a settled stream changed its answer");
  return syntax::Answer::of(accepts());
}

// Puts the input among lines cut from it. Each line found must be one that a plain matcher takes, and none missed.
syntax::Answer answer_as_lines(const fast::Matcher& matcher, std::string_view input) {
  const std::size_t half = input.size() / 2;
  std::string text;
  for (const std::string_view line : {input.substr(half), input, input.substr(0, half), {}, input})
    (text += line) += '\n';
  if (input.size() % 2 == 1) text.pop_back();
  std::vector<std::string_view> found;
  matcher.for_each_matching_line(text, [&](std::string_view line) { found.push_back(line); });

  const fast::Matcher plain(matcher.nfa(), {.kernel = fast::Kernel::lazy, .finder = fast::Finder::none});
  std::vector<std::string_view> expected = syntax::split_lines(text);
  std::erase_if(expected, [&](std::string_view line) { return !plain.matches(line); });
  const auto same_line = [](std::string_view a, std::string_view b) {
    return a.data() == b.data() && a.size() == b.size();
  };
  if (!std::ranges::equal(found, expected, same_line))
    return syntax::Answer::broken("the lines found are not those that match");
  if (input.find('\n') != std::string_view::npos) return syntax::Answer::of(matcher.matches(input));
  return syntax::Answer::of(std::ranges::find(found, input) != found.end());
}

std::optional<syntax::ByteTable> byte_table_for(const syntax::Case& question) {
  const Result<fast::Nfa> nfa = nfa_for(question);
  if (!nfa) return std::nullopt;
  const auto dfa = fast::minimal_dfa(*nfa, quick_dfa_work);
  if (!dfa) return std::nullopt;
  syntax::ByteTable table{std::vector<syntax::ByteTable::State>(dfa->size())};
  for (std::size_t state = 0; state < dfa->size(); ++state) {
    table.states[state].accepting = dfa->accepting[state] != 0;
    for (std::size_t byte = 0; byte < 256; ++byte)
      table.states[state].next[byte] = syntax::StateNumber{dfa->step(state, byte)};
  }
  return table;
}

class TunedRegexEngine : public Engine {
 public:
  TunedRegexEngine(const fast::Tuning& tuning, Delivery delivery) : tuning_(tuning), delivery_(delivery) {}

  syntax::Answer answer(const syntax::Case& question, Request request) override {
    const auto& compiled = compiled_.get(question, request, [&] {
      fast::Tuning tuning = tuning_;
      if (request.quick) tuning.max_dfa_work = std::min(tuning.max_dfa_work, quick_dfa_work);
      auto matcher = fast::Matcher::compile(question.pattern, scope_asked(question), tuning);
      // Where what is forced does not suit the pattern, the matcher is left to its own choice.
      if (!matcher && matcher.error().cause == Error::Cause::unsupported) {
        tuning.finder = fast::Finder::automatic;
        tuning.kernel = fast::Kernel::automatic;
        matcher = fast::Matcher::compile(question.pattern, scope_asked(question), tuning);
      }
      if (matcher && tuning.max_dfa_work > 0) (*matcher)->prepare();
      return matcher;
    });
    if (!compiled) return syntax::Answer::refusal(compiled.error(), question);
    const fast::Matcher& matcher = **compiled;
    if (request.quick && may_be_slow(matcher.nfa(), question)) return too_slow();
    if (delivery_ == Delivery::as_lines) return answer_as_lines(matcher, question.input);
    if (delivery_ == Delivery::at_once) {
      const std::vector<char> exact(question.input.begin(), question.input.end());
      return syntax::Answer::of(matcher.matches({exact.data(), exact.size()}));
    }
    const std::unique_ptr<fast::Run> run = matcher.stream();
    return answer_in_pieces(
        question.input, [&](std::string_view piece) { run->feed(piece); }, [&] { return run->accepts(); },
        [&] { return run->settled(); });
  }

  std::optional<syntax::ByteTable> table_for(const syntax::Case& question) override {
    return tuning_.kernel == fast::Kernel::table ? byte_table_for(question) : std::nullopt;
  }

 private:
  fast::Tuning tuning_;
  Delivery delivery_;
  LastCompiled<std::unique_ptr<const fast::Matcher>> compiled_;
};

// Goes through arden/regex.h alone.
class PublicRegexEngine : public Engine {
 public:
  explicit PublicRegexEngine(Delivery delivery) : delivery_(delivery) {}

  syntax::Answer answer(const syntax::Case& question, Request request) override {
    if (question.kind == kinds::equiv || question.kind == kinds::subset) {
      const auto decide = question.kind == kinds::equiv ? patterns_equivalent : pattern_subset;
      return comparison_answer(decide(question.left, question.right, comparison_options(request)), question);
    }
    const Result<Regex>& compiled = compiled_.get(question, request, [&] {
      return Regex::compile(question.pattern, {.search = question.kind == kinds::search});
    });
    if (!compiled) return syntax::Answer::refusal(compiled.error(), question);
    if (request.quick && question.input.size() > always_quick_input) {
      const Result<fast::Nfa> nfa = nfa_for(question);
      if (nfa && may_be_slow(*nfa, question)) return too_slow();
    }
    if (delivery_ == Delivery::at_once) return syntax::Answer::of(compiled->matches(question.input));
    RegexStream stream = compiled->stream();
    return answer_in_pieces(
        question.input, [&](std::string_view piece) { stream.feed(piece); }, [&] { return stream.matches(); },
        [&] { return stream.settled(); });
  }

  std::optional<syntax::ByteTable> table_for(const syntax::Case& question) override { return byte_table_for(question); }

 private:
  Delivery delivery_;
  LastCompiled<Regex> compiled_;
};

class RegexComparisonEngine : public Engine {
 public:
  explicit RegexComparisonEngine(fast::Method method) : method_(method) {}

  syntax::Answer answer(const syntax::Case& question, Request request) override {
    const auto relation = question.kind == kinds::equiv ? fast::Relation::equal : fast::Relation::subset;
    return comparison_answer(
        fast::compare(question.left, question.right, relation, comparison_options(request), method_), question);
  }

 private:
  fast::Method method_;
};

template <class Made, class... Arguments>
EngineEntry regex_entry(std::string name, std::string summary, std::set<syntax::Kind> kinds, Arguments... arguments) {
  EngineEntry entry;
  entry.name = std::move(name);
  entry.summary = std::move(summary);
  entry.kinds = std::move(kinds);
  entry.features = entry.features.without({Feature::as});
  entry.create = [=] { return std::make_unique<Made>(arguments...); };
  return entry;
}

// No warming up, and blocks so small that short inputs reach every path.
EngineEntry forcing(std::string name, std::string summary, fast::Tuning tuning, Delivery delivery = Delivery::at_once) {
  tuning.warm_up_bytes = 0;
  tuning.tiny_blocks = true;
  std::set kinds = {kinds::search};
  if (tuning.finder == fast::Finder::automatic) kinds.insert(kinds::match);
  if (tuning.finder == fast::Finder::automatic && tuning.kernel != fast::Kernel::automatic)
    tuning.finder = fast::Finder::none;
  EngineEntry entry = regex_entry<TunedRegexEngine>(std::move(name), std::move(summary), kinds, tuning, delivery);
  if (tuning.vectors != fast::Vectors::none && fast::vector_loops(tuning.vectors) == nullptr) {
    entry.missing = "this processor lacks the instructions";
  }
  return entry;
}

}  // namespace

std::vector<EngineEntry> regex_engines() {
  using namespace kinds;

  using fast::Kernel;
  using fast::Vectors;
  // clang-format off
  std::vector<EngineEntry> entries = {
      regex_entry<PublicRegexEngine>("regex", "the matcher's own choices", {match, search, equiv, subset}, Delivery::at_once),
      regex_entry<PublicRegexEngine>("regex-stream", "the same, fed in pieces", {match, search}, Delivery::in_pieces),
      regex_entry<RegexComparisonEngine>("regex-pairs", "pairs of subsets, with union-find", {equiv, subset}, fast::Method::pairs),
      regex_entry<RegexComparisonEngine>("regex-antichains", "antichains of subsets", {equiv, subset}, fast::Method::antichains),
      forcing("regex-lazy", "the lazy DFA", {.kernel = Kernel::lazy}),
      forcing("regex-lazy-tiny", "the lazy DFA, with no room in its cache", {.kernel = Kernel::lazy, .cache_bytes = 0}),
      regex_entry<TunedRegexEngine>("regex-overflow", "a small cache that hands over to the bit-parallel NFA", {match, search},
                                    fast::Tuning{.cache_bytes = 400, .max_dfa_work = 0, .tiny_blocks = true}, Delivery::at_once),
      regex_entry<TunedRegexEngine>("regex-lazy-pieces", "the lazy DFA behind a prefilter, fed in pieces", {search},
                                    fast::Tuning{.kernel = Kernel::lazy, .warm_up_bytes = 0, .tiny_blocks = true}, Delivery::in_pieces),
      forcing("regex-bits", "the bit-parallel NFA", {.kernel = Kernel::bits}),
      forcing("regex-bits-pieces", "the same, fed in pieces", {.kernel = Kernel::bits}, Delivery::in_pieces),
      forcing("regex-table", "the minimal DFA, one load a byte", {.kernel = Kernel::table}),
      forcing("regex-streams", "eight speculative streams", {.kernel = Kernel::streams}),
      forcing("regex-scalar", "every fast path that needs no vectors", {.vectors = Vectors::none}),
      forcing("regex-pieces", "every fast path, fed in pieces", {}, Delivery::in_pieces),
      forcing("regex-lines", "the search for lines", {}, Delivery::as_lines),
      forcing("regex-lines-table", "the same with no prefilter", {.kernel = Kernel::table}, Delivery::as_lines),
  };
  // clang-format on
  // Each row of the matcher's registries is an engine, or one for each width of vector.
  const auto add = [&](const auto& row, fast::Tuning tuning) {
    const std::string name = row.name.empty() ? "regex" : "regex-" + std::string(row.name);
    if (!row.uses_vectors) return entries.push_back(forcing(name, std::string(row.summary), tuning));
    for (const auto& [suffix, vectors] : {std::pair("-ssse3", Vectors::ssse3), std::pair("-avx2", Vectors::avx2),
                                          std::pair("-avx512", Vectors::avx512)}) {
      tuning.vectors = vectors;
      entries.push_back(forcing(name + suffix, std::string(row.summary), tuning));
    }
  };
  add(fast::KernelRow{.summary = "every fast path of this width", .uses_vectors = true}, {});
  for (const fast::KernelRow& row : fast::block_kernels)
    add(row, {.kernel = row.name, .max_stride = row.forced_stride});
  for (const fast::PrefilterMethod& row : fast::prefilter_methods) add(row, {.finder = row.name});
  return entries;
}

}  // namespace arden::fuzz
