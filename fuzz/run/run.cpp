#include "fuzz/run/run.h"

#include <fmt/core.h>
#include <sys/resource.h>

#include <algorithm>
#include <random>

#include "fuzz/base/files.h"
#include "fuzz/kinds/table.h"
#include "fuzz/report/finding_text.h"
#include "fuzz/run/worker.h"
#include "syntax/display.h"

namespace arden::fuzz {

RunRecord new_record(const EngineEntry& candidate, const std::vector<Kind>& kinds, Seed seed, std::size_t jobs) {
  RunRecord record{.started = utc_now(),
                   .candidate = {candidate.name, candidate.summary, candidate.version},
                   .seed = static_cast<std::uint64_t>(seed),
                   .jobs = jobs};
  record.id = fmt::format("{}-{:08x}", record.started, std::random_device()());
  std::erase(record.id, ':');
  for (const Kind kind : kinds) record.candidate.kinds.emplace_back(name_of(kind));
  std::string unclaimed;
  Features possible;
  for (const Kind kind : kinds) possible.add(features_to_generate(candidate, kind));
  for (const Feature feature : possible.list()) {
    if (candidate.features.has(feature)) {
      record.candidate.features.emplace_back(name_of(feature));
    } else if (traits_of(feature).since == Protocol::first) {
      unclaimed += fmt::format(" {}", name_of(feature));
    }
  }
  if (!unclaimed.empty()) record.warnings.push_back("these features are not claimed, and went untested:" + unclaimed);
  if (kinds.empty()) record.left_undone.emplace_back("the candidate supports none of the kinds asked for");
  return record;
}

std::chrono::milliseconds sample_period(std::chrono::milliseconds time) {
  return std::max(std::chrono::milliseconds(100), time / 60);
}

Run::Run(RunRecord record, FindingStore& store, Settings settings)
    : record_(std::move(record)), store_(store), settings_(std::move(settings)), progress_(settings_.time) {}

void Run::count(const Tally& more) {
  const std::lock_guard lock(mutex_);
  record_.tally += more;
  if (!more.stages.empty()) progress_.show(record_.tally.total(), more.stages.begin()->first);
  if (!has_passed(next_sample_)) return;
  next_sample_ = deadline_in(sample_period(settings_.time));
  for (const auto& [kind, counts] : record_.tally.kinds) {
    record_.samples.push_back({progress_.seconds(), kind, counts.total()});
  }
}

void Run::sample(Sample sample) {
  const std::lock_guard lock(mutex_);
  const ByName<Counts>& rows = kind_named(sample.target) ? record_.tally.kinds : record_.tally.readers;
  sample.seconds = progress_.seconds();
  sample.cases = rows.contains(sample.target) ? rows.at(sample.target).total() : 0;
  record_.samples.push_back(std::move(sample));
}

void Run::suspect(const Finding& /*finding*/) {
  const std::lock_guard lock(mutex_);
  if (!record_.first_finding) record_.first_finding = {progress_.seconds(), record_.tally.total().compared()};
}

void Run::enter(const Finding& finding, Finding::Status status) {
  const std::lock_guard lock(mutex_);
  Finding entry = finding;
  const std::optional<EngineChoice>& choice = settings_.choice;
  const bool name_is_enough = !choice || (choice->source == EngineChoice::Source::registry && !choice->memory_mib);
  if (!name_is_enough && entry.engine == choice->text) entry.options = as_options(*choice);
  entry.status = status;
  book->add(entry);
  if (store_.enter(entry, status) && entry.fails_the_run()) {
    if (!record_.first_finding) record_.first_finding = {progress_.seconds(), record_.tally.total().compared()};
    ++record_.new_findings;
    progress_.announce(finding_text(entry, "replay", replay_command(store_.folder(), entry)));
  }
  save_locked();
  if (settings_.stop_at_first && std::ranges::any_of(store_.findings(), &Finding::fails_the_run)) stop_ = true;
}

void Run::warn(const std::string& warning) {
  const std::lock_guard lock(mutex_);
  if (std::ranges::count(record_.warnings, warning) == 0) record_.warnings.push_back(warning);
}

void Run::leave_undone(const std::string& what) {
  const std::lock_guard lock(mutex_);
  if (std::ranges::count(record_.left_undone, what) == 0) record_.left_undone.push_back(what);
}

void Run::keep(const Result<void>& result) {
  if (result) return;
  const std::lock_guard lock(mutex_);
  if (outcome_) outcome_ = result;
  stop_ = true;
}

bool Run::has_failed() {
  const std::lock_guard lock(mutex_);
  return !outcome_;
}

void Run::save() {
  const std::lock_guard lock(mutex_);
  save_locked();
}

void Run::save_locked() {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  record_.memory_mib = static_cast<std::uint64_t>(usage.ru_maxrss) / 1024;
  record_.seconds = progress_.seconds();
  Result<void> saved = store_.save();
  if (saved && settings_.save_record) saved = settings_.save_record(record_);
  if (saved || !outcome_) return;
  outcome_ = saved;
  stop_ = true;
}

Result<RunRecord> Run::close() {
  next_sample_ = {};
  count({});
  const std::lock_guard lock(mutex_);
  progress_.announce("");
  record_.interrupted = outcome_ && interrupted();
  record_.finished = outcome_ && !interrupted();
  if (const auto corpus = record_.tally.stages.find(name_of(Stage::corpus)); corpus != record_.tally.stages.end()) {
    record_.replayed = corpus->second;
  }
  save_locked();
  return outcome_.map([&] { return record_; });
}

}  // namespace arden::fuzz
