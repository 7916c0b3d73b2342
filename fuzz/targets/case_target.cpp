#include "fuzz/targets/case_target.h"

#include <algorithm>
#include <ctime>

#include "fuzz/judge/counting.h"
#include "fuzz/kinds/table.h"

namespace arden::fuzz {
namespace {

// A slower case is judged like any other, but is neither kept nor mutated. Large cases keep reaching new counts of
// loops, and would soon make up the corpus and take all the time. No program is quick, since each needs Z3.
std::clock_t slowest_kept_case(Kind kind) { return CLOCKS_PER_SEC / (spec_of(kind).is_slow ? 8 : 50); }

}  // namespace

CaseTarget::CaseTarget(const TargetOptions& options, const Lineup& lineup)
    : kind_(kind_for(options)),
      candidate_(lineup.candidate),
      channel_(options),
      comparison_(lineup.engines, {.other_engines = lineup.other_engines,
                                   .shrink_until = deadline_in(options.time.value_or(std::chrono::years(1))),
                                   .on_suspect = [this](const Finding& finding) { channel_.suspect(finding); },
                                   .on_finding = [this](const Finding& finding) { channel_.report(finding); },
                                   .book = channel_.book}) {}

int CaseTarget::run(std::string_view input) {
  Result<Case> question = parse_case(input);
  if (!question || question->kind != kind_) return -1;
  question->expect.reset();
  const std::clock_t start = std::clock();
  const Comparison::Report report = comparison_.check(*question);
  count(row_of(comparison_.tally().stages, name_of(Stage::guided_fuzzing)), report.judgement, report.truth);
  last_was_slow_ = std::clock() - start > slowest_kept_case(kind_);
  channel_.tick(comparison_.tally());
  return last_was_slow_ ? -1 : 0;
}

Case CaseTarget::next_case(std::string_view parent, Random& random) {
  const Domain& domain = domain_of(kind_);
  if (batch_.empty() && !last_was_slow_ && random.percent(75)) {
    const Result<Case> question = parse_case(parent);
    if (question && question->kind == kind_ && candidate_.takes(*question)) {
      return domain.mutate(*question, {candidate_.features, question->flavor}, random);
    }
  }
  if (batch_.empty() && random.one_in(4)) {
    constexpr std::size_t sample_size = 4;
    batch_ = small_cases_.next_batch(kind_, allowed_for(candidate_, kind_, random), random);
    random.shuffle(batch_);
    batch_.resize(std::min(batch_.size(), sample_size));
  }
  while (batch_.empty()) batch_ = domain.generate(kind_, allowed_for(candidate_, kind_, random), random);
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
