// Decides real patterns `--as groups` against a copy rewritten by sound laws, and against a copy with one small change.
//
//   bench_rewrites DATA_DIR [FLAVOR [EVERY_NTH [whole]]]
//
// A no is confirmed by the reference. A yes is tried by the reference on short inputs, and on the inputs that told the
// pattern from other copies of it.
#include <fmt/core.h>

#include <algorithm>
#include <ctime>
#include <filesystem>

#include "diagnosis/rewrites/guesses.h"
#include "diagnosis/rewrites/verdict.h"
#include "fuzz/kinds/rewrites/variants.h"
#include "reference/rewrites/alphabet.h"
#include "syntax/regex/parser.h"
#include "syntax/regex/printer.h"
#include "syntax/text_file.h"

namespace arden {
namespace {

using Outcome = diagnosis::RewriteVerdict::Outcome;

struct Score {
  std::size_t same = 0;
  std::size_t different = 0;
  std::size_t open = 0;
  std::size_t contradicted = 0;
  std::vector<double> seconds;
};

std::vector<std::string> patterns_in(const std::filesystem::path& file) {
  constexpr std::string_view opening = "- regex: '";
  const std::string text = syntax::read_text(file).value_or("");
  std::vector<std::string> patterns;
  for (std::string_view line : syntax::split_lines(text)) {
    if (file.extension() == ".yaml") {
      line = syntax::trim_blanks(line);
      if (!line.starts_with(opening)) continue;
      line = line.substr(opening.size(), line.rfind('\'') - opening.size());
    }
    patterns.emplace_back(line);
  }
  return patterns;
}

bool is_refuted(const rewrites::Claim& claim, const std::vector<std::string>& inputs) {
  namespace plain = reference::rewrites;
  const plain::Pair pair(claim.left, claim.right, claim.flavor, claim.as, reference::matching::Method::memoised);
  const auto differs = [&](const std::string& input) { return pair.difference_at(input, 0).has_value(); };
  return std::ranges::any_of(inputs, differs) ||
         try_short_inputs(pair, plain::alphabet_of({claim.left, claim.right}, claim.flavor), 100).difference;
}

class Bench {
 public:
  Bench(Flavor flavor, rewrites::Method method) : flavor_(flavor) { effort_.method = method; }

  void take(const std::string& text, fuzz::Random& random) {
    const Result<syntax::ParsedPattern> parsed = syntax::parse_pattern(text, flavor_);
    if (!parsed || diagnosis::has_backreference(parsed->tree)) {
      ++left_out_;
      return;
    }
    const syntax::Pattern& tree = parsed->tree;
    std::vector<std::string> inputs;
    for (int copy = 0; copy < 4; ++copy) {
      const auto other = copy == 0 ? syntax::alternation_of({}) : fuzz::rewriting::changed_copy(tree, random);
      const auto found = rewrites::refute({tree, other, flavor_, syntax::Sameness::spans}, {.steps = 1'000'000});
      if (found && *found) inputs.push_back((*found)->input);
    }
    judge(text, inputs, lawful_, [&] { return fuzz::rewriting::lawful_copy(tree, 5, random); });
    judge(text, inputs, changed_, [&] { return fuzz::rewriting::changed_copy(tree, random); });
  }

  // Returns whether all was as it should be.
  bool report(std::string_view name) {
    fmt::print("{}: {} left out, as not {} or with a backreference\n", name, left_out_, name_of(flavor_));
    for (auto& [copy, score] : {std::pair("by laws", &lawful_), std::pair("changed", &changed_)}) {
      const std::size_t all = score->seconds.size();
      if (all == 0) return false;
      std::ranges::sort(score->seconds);
      fmt::print("  {}: {} pairs, {:.1f}% decided in a second: {} yes, {} no, {} contradicted; median {:.1f} ms\n",
                 copy, all, 100.0 * (all - score->open) / all, score->same, score->different, score->contradicted,
                 1000 * score->seconds[all / 2]);
    }
    return lawful_.different + lawful_.contradicted + changed_.contradicted == 0;
  }

 private:
  // A copy that cannot be written, or is no other pattern, is drawn again.
  template <class Draw>
  void judge(const std::string& text, const std::vector<std::string>& inputs, Score& score, Draw draw) {
    for (int attempt = 0; attempt < 20; ++attempt) {
      const Result<std::string> copy = syntax::print_pattern(draw(), flavor_);
      const std::clock_t start = std::clock();
      const auto claim = diagnosis::parse_claim(text, copy.value_or(text), flavor_, syntax::Sameness::groups);
      if (!claim || claim->left == claim->right) continue;
      const Outcome outcome = judge_rewrite(*claim, effort_).outcome;
      const double seconds = score.seconds.emplace_back(static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
      const bool is_wrong =
          outcome == Outcome::contradiction || (outcome == Outcome::same && is_refuted(*claim, inputs));
      const bool is_open = outcome == Outcome::undecided || seconds > 1;
      ++(is_wrong                   ? score.contradicted
         : is_open                  ? score.open
         : outcome == Outcome::same ? score.same
                                    : score.different);
      if (is_wrong || is_open || (&score == &lawful_ && outcome != Outcome::same)) {
        fmt::print(stderr, "{} after {:.2f} s\n  {}\n  {}\n",
                   is_wrong  ? "contradicted"
                   : is_open ? "open"
                             : "no",
                   seconds, text, *copy);
      }
      return;
    }
  }

  Flavor flavor_;
  diagnosis::RewriteEffort effort_;
  Score lawful_;
  Score changed_;
  std::size_t left_out_ = 0;
};

}  // namespace
}  // namespace arden

int main(int count, char** words) {
  using namespace arden;
  const std::optional<Flavor> flavor = flavor_named(count > 2 ? words[2] : "pcre");
  const std::size_t every = count > 3 ? std::strtoul(words[3], nullptr, 10) : 1;
  if (count < 2 || !flavor || every == 0) {
    fmt::print(stderr, "usage: bench_rewrites DATA_DIR [FLAVOR [EVERY_NTH [whole]]]\n");
    return 2;
  }
  bool is_well = true;
  for (const char* file : {"user-agents/regexes.yaml", "regexlib/regexlib-clean.re"}) {
    Bench bench(*flavor, count > 4 ? rewrites::Method::whole : rewrites::Method::by_parts);
    const std::vector<std::string> patterns = patterns_in(std::filesystem::path(words[1]) / file);
    for (std::size_t i = 0; i < patterns.size(); i += every) {
      fuzz::Random random(fuzz::Seed{i});
      bench.take(patterns[i], random);
    }
    is_well &= bench.report(file);
  }
  return is_well ? 0 : 1;
}
