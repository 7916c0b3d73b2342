#include "fuzz/targets/case_target.h"

#include <algorithm>
#include <cstdlib>
#include <ctime>

#include "fuzz/engines/protocol/loaded_library.h"
#include "fuzz/engines/protocol/serve.h"
#include "fuzz/kinds/table.h"

namespace arden::fuzz {
namespace {

constexpr std::size_t other_engines_for_a_case = 3;
// A slower case is judged like any other, but is neither kept nor mutated. Large cases keep reaching new counts of
// loops, and would soon make up the corpus and take all the time. No program is quick, since each needs Z3.
std::clock_t slowest_kept_case(Kind kind) { return CLOCKS_PER_SEC / (spec_of(kind).is_slow ? 8 : 50); }

}  // namespace

CaseTarget::CaseTarget(Kind kind, const TargetOptions& options)
    : CaseTarget(kind, options, engines_for(options, kind)) {}

CaseTarget::CaseTarget(Kind kind, const TargetOptions& options, const std::vector<EngineEntry>& engines)
    : kind_(kind),
      allowed_(engines.front().features.without(options.without)),
      coverage_only_(options.coverage_only),
      journal_(options),
      comparison_(engines, {.other_engines = other_engines_for_a_case,
                            .shrink_until = deadline_in(options.time.value_or(std::chrono::years(1))),
                            .on_suspect = [this](const Finding& finding) { journal_.suspect(finding); },
                            .on_finding = [this](const Finding& finding) { journal_.report(finding); }}) {
  if (options.serve) {
    serve(engines.front());
    std::_Exit(0);
  }
  if (!options.enumerate) return;
  after_enumerated_ = *options.enumerate;
  // About as many as a fifth of the turn gets through.
  const auto wanted = static_cast<std::size_t>(options.time.value_or(std::chrono::minutes(1)).count() / 4);
  enumerate_from(after_enumerated_, kind, allowed_, options.shard, [&](const Case& question) {
    if (enumerated_.size() >= wanted) return false;
    enumerated_.push_back({question, after_enumerated_});
    return true;
  });
}

int CaseTarget::run(std::string_view input) {
  Result<Case> question = parse_case(input);
  if (!question || question->kind != kind_) return -1;
  question->expect.reset();
  const std::clock_t start = std::clock();
  if (coverage_only_) {
    comparison_.exercise(*question);
  } else {
    comparison_.check(*question);
  }
  last_was_slow_ = !coverage_only_ && std::clock() - start > slowest_kept_case(kind_);
  journal_.tick(comparison_.tally(), enumerated_.empty() ? after_enumerated_ : enumerated_.front().before);
  return last_was_slow_ ? -1 : 0;
}

Case CaseTarget::next_case(std::string_view parent, Random& random) {
  const Domain& domain = domain_of(kind_);
  if (batch_.empty() && !enumerated_.empty() && random.one_in(5)) {
    Case question = std::move(enumerated_.front().question);
    enumerated_.pop_front();
    return question;
  }
  if (batch_.empty() && !last_was_slow_ && random.percent(75)) {
    const Result<Case> question = parse_case(parent);
    if (question && question->kind == kind_) return domain.mutate(*question, allowed_, random);
  }
  while (batch_.empty()) batch_ = domain.generate(kind_, allowed_, random);
  Case question = std::move(batch_.back());
  batch_.pop_back();
  return question;
}

std::size_t CaseTarget::mutate(std::span<char> buffer, std::size_t size, Seed seed) {
  Random random(seed);
  // Under a small -max_len, as libFuzzer's default is, most cases fit but not all.
  for (int attempt = 0; attempt < 20; ++attempt) {
    Case question = next_case({buffer.data(), size}, random);
    question.expect.reset();
    question.note.clear();
    const std::string line = to_json(question);
    if (line.size() > buffer.size()) continue;
    std::ranges::copy(line, buffer.begin());
    return line.size();
  }
  return size;
}

}  // namespace arden::fuzz
