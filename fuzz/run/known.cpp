#include "fuzz/run/known.h"

#include <fmt/core.h>

#include <algorithm>

#include "fuzz/judge/folding.h"
#include "fuzz/judge/generalisation.h"
#include "fuzz/judge/investigator.h"
#include "fuzz/kinds/table.h"
#include "fuzz/run/steps.h"
#include "fuzz/run/stored.h"
#include "fuzz/store/finding_format.h"
#include "syntax/text_file.h"

namespace arden::fuzz {
namespace {

constexpr std::chrono::seconds time_for_a_cause{5};

// Not so for a finding of the first release, or one whose case has been edited.
bool has_its_cause(const Finding& finding) {
  return finding.cause &&
         (is_in_state(*finding.cause) ||
          std::ranges::includes(domain_of(finding.question.kind).traits_of(finding.question), finding.cause->needs));
}

// With short patience, which is enough for a hang that is known.
bool still_hangs(const Finding& stored, const EngineEntry& candidate) {
  return is_hang(stored.reason) && has_its_cause(stored) &&
         Laboratory(isolated(candidate), Laboratory::Instances::one)
             .failure_like(stored, stored.question, Laboratory::Sought::same_sort);
}

}  // namespace

Result<std::vector<Finding>> read_known(const std::filesystem::path& file) {
  const Result<std::string> text = syntax::read_text(file);
  if (!text) return tl::unexpected(text.error());
  std::vector<Finding> known;
  for (std::size_t number = 0; const std::string_view line : syntax::split_lines(*text)) {
    ++number;
    if (syntax::trim_blanks(line).empty()) continue;
    Result<Finding> finding = parse_finding(line);
    if (!finding) {
      return tl::unexpected(Error{.message = fmt::format("{}:{}: {}; --known takes a findings.jsonl", file.string(),
                                                         number, finding.error().message)});
    }
    known.push_back(*std::move(finding));
  }
  return unfolded(std::move(known));
}

void admit_known(Run& run, const std::vector<Finding>& known, const EngineEntry& candidate,
                 const EngineChoice& choice) {
  for (std::size_t number = 0; Finding stored : known) {
    ++number;
    if (!stored.raw_target.empty() || !candidate.takes(stored.question) || run.should_stop()) continue;
    const bool is_bare = stored.engine.empty();
    stored.engine = candidate.name;
    stored.options.clear();
    stored.count = 1;
    if (still_hangs(stored, candidate)) {
      run.enter(stored, Finding::Status::known);
      continue;
    }
    const Judgement again = ask_stored(run, stored, candidate, choice);
    if (again.is_agreed()) run.warn(fmt::format("known finding {} is fixed, and can go from the file", number));
    if (!again.is_finding()) continue;
    Finding finding = as_found_again(stored, again);
    const bool is_the_same = is_bare || are_of_one_sort(stored, finding);
    if (!is_the_same || !has_its_cause(finding)) finding.cause.reset();
    if (!finding.cause && !finding.sanitized) {
      Investigator investigator(isolated(candidate), std::make_shared<CauseBook>());
      finding = investigator.explain({finding}, {}, deadline_in(time_for_a_cause)).value();
    }
    run.enter(finding, is_the_same ? Finding::Status::known : Finding::Status::fresh);
  }
}

}  // namespace arden::fuzz
