#include "fuzz/run/docket.h"

#include <fmt/core.h>

#include <algorithm>

#include "fuzz/base/files.h"
#include "fuzz/judge/grouping.h"
#include "fuzz/report/text.h"
#include "fuzz/store/finding_format.h"
#include "fuzz/store/record.h"

namespace arden::fuzz {

Result<void> Docket::prepare() {
  const std::filesystem::path& folder = result_.plan.folder;
  if (is_campaign_folder(folder)) {
    return tl::unexpected(Error{.message = folder.string() + " belongs to a campaign: choose another --out"});
  }
  if (Result<void> made = make_folder(folder); !made) return made;
  const std::filesystem::path findings = folder / "findings.jsonl";
  if (std::filesystem::exists(findings) && !std::filesystem::is_empty(findings)) {
    const auto numbered = [&](std::size_t number) { return folder / fmt::format("findings-{}.jsonl", number); };
    std::size_t number = 1;
    while (std::filesystem::exists(numbered(number))) ++number;
    std::filesystem::rename(findings, numbered(number));
    progress_.announce(fmt::format("The earlier findings in this folder are now in findings-{}.jsonl.\n", number));
  }
  std::filesystem::remove(folder / "certification.json");
  return write_atomically(findings, "");
}

void Docket::enter(Stage stage, Tally& tally) {
  const std::lock_guard lock(mutex_);
  result_.stages[stage] += tally.total();
  result_.tally += tally;
  tally = {};
  progress_.show(result_.tally.total(), name_of(stage));
}

void Docket::suspect() {
  const std::lock_guard lock(mutex_);
  if (!result_.first_finding) result_.first_finding = {progress_.elapsed().count(), result_.tally.total().compared()};
}

void Docket::enter(const Finding& finding) {
  suspect();
  const std::lock_guard lock(mutex_);
  Finding entry = finding;
  entry.first_seen = utc_now();
  if (add_to_groups(result_.findings, entry)) {
    progress_.announce(fmt::format("Found after {}: a {} case, {}\n", clock_text(progress_.elapsed()),
                                   name_of(finding.question.kind), name_of(finding.fault)));
  }
  std::string lines;
  for (const Finding& each : result_.findings) (lines += to_line(each)) += '\n';
  written_ = write_atomically(result_.plan.folder / "findings.jsonl", lines);
  if (result_.plan.stop_at_first) stop_ = true;
}

bool Docket::has_crashes() {
  const std::lock_guard lock(mutex_);
  return std::ranges::count(result_.findings, Fault::broken, &Finding::fault) > 0;
}

Result<void> Docket::close() {
  progress_.announce("");
  result_.seconds = progress_.elapsed().count();
  return written_.and_then(
      [&] { return write_atomically(result_.plan.folder / "certification.json", to_json(result_) + '\n'); });
}

}  // namespace arden::fuzz
