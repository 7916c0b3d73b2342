#include "cli/commands/harness_commands.h"

#include <fmt/core.h>
#include <sched.h>

#include <algorithm>
#include <random>

#include "fuzz/engines/protocol/process_engine.h"
#include "fuzz/kinds/table.h"
#include "fuzz/report/reports.h"
#include "syntax/display.h"
#include "syntax/text_file.h"

namespace arden::cli {
namespace {

template <class Item>
Result<std::vector<Item>> parse_list(std::string_view list, std::optional<Item> (*named)(std::string_view),
                                     std::string_view noun, const std::vector<Item>& choices) {
  std::vector<Item> items;
  for (std::size_t start = 0; start <= list.size();) {
    const std::size_t end = std::min(list.find(',', start), list.size());
    const std::string_view name = syntax::trim_blanks(list.substr(start, end - start));
    const std::optional<Item> item = named(name);
    if (!item) {
      std::string message = fmt::format("there is no {} {}; choose from", noun, syntax::in_quotes(name));
      for (const Item choice : choices) message += fmt::format(" {}", name_of(choice));
      return tl::unexpected(Error{.message = message});
    }
    items.push_back(*item);
    start = end + 1;
  }
  return items;
}

Result<std::set<syntax::Kind>> parse_kinds(const std::optional<std::string>& list) {
  const std::vector<syntax::Kind> every_kind(fuzz::all_kinds().begin(), fuzz::all_kinds().end());
  const auto kinds = list ? parse_list(*list, fuzz::kind_named, "kind", every_kind) : every_kind;
  return kinds.map([](const auto& each) { return std::set(each.begin(), each.end()); });
}

Result<fuzz::Features> parse_features(const std::optional<std::string>& list) {
  if (!list) return fuzz::Features();
  return parse_list(*list, fuzz::feature_named, "feature", fuzz::Features::all().list()).map([](const auto& each) {
    fuzz::Features features;
    for (const fuzz::Feature feature : each) features.add(feature);
    return features;
  });
}

Result<std::size_t> job_count(std::optional<std::uint64_t> jobs) {
  constexpr std::uint64_t most_jobs = 1024;
  if (jobs && (*jobs == 0 || *jobs > most_jobs)) {
    return tl::unexpected(Error{.message = fmt::format("--jobs must be between 1 and {}", most_jobs)});
  }
  // A batch system may grant fewer cores than the machine has.
  cpu_set_t granted;
  return jobs.value_or(sched_getaffinity(0, sizeof granted, &granted) == 0 ? CPU_COUNT(&granted) : 1);
}

}  // namespace

void add_harness_commands(Commands& commands) {
  for (const auto make : {campaign_command, replay_command, certify_command, serve_command, engines_command,
                          merge_command, promote_command, seeds_command}) {
    commands.push_back(make());
  }
}

void EngineOptions::declare(Arguments& arguments, const std::string& registry_name) {
  arguments.optional(registry_name, name_, "An engine that `arden engines` lists");
  arguments.optional("--exec", command_, "A shell command that speaks the engine protocol");
  arguments.optional("--lib", library_, "A shared library that implements arden/engine.h");
  arguments.number(
      "--memory", memory_mib_,
      fmt::format("MiB that an outside engine may hold; more is a finding (default: {})", fuzz::candidate_memory_mib));
}

Result<std::optional<fuzz::EngineChoice>> EngineOptions::choice() const {
  using Source = fuzz::EngineChoice::Source;
  std::optional<fuzz::EngineChoice> chosen;
  for (const auto& [source, text] : {std::pair{Source::registry, name_}, std::pair{Source::command, command_},
                                     std::pair{Source::library, library_}}) {
    if (text && chosen) return tl::unexpected(Error{.message = "give only one of an engine's name, --exec and --lib"});
    if (text) chosen = {source, *text, memory_mib_};
  }
  constexpr std::uint64_t most_mib = 1 << 24;
  if (memory_mib_ && !chosen) return tl::unexpected(Error{.message = "--memory needs an engine, --exec or --lib"});
  if (memory_mib_ && (*memory_mib_ == 0 || *memory_mib_ > most_mib)) {
    return tl::unexpected(Error{.message = fmt::format("--memory takes MiB, between 1 and {}", most_mib)});
  }
  return chosen;
}

void FuzzingOptions::declare(Arguments& arguments, std::chrono::minutes usual_time, const std::string& usual_folder) {
  time_ = usual_time;
  out_ = usual_folder;
  arguments.duration("--time", time_, fmt::format("How long to run (default: {}m)", usual_time.count()));
  arguments.number("--jobs", jobs_, "Cores to use (default: all)");
  arguments.number("--seed", seed_, "Fixes the random choices (default: a new one)");
  arguments.optional("--kinds", kinds_, "Only these kinds of case, separated by commas");
  arguments.optional("--without", without_, "Features of syntax to leave out, separated by commas");
  arguments.optional("--out", out_, fmt::format("The folder for findings and reports (default: {})", usual_folder));
  arguments.optional("--known", known_, "An earlier findings.jsonl, whose causes do not fail the run");
}

Result<fuzz::FuzzingPlan> FuzzingOptions::plan() const {
  const auto kinds = parse_kinds(kinds_);
  const auto without = parse_features(without_);
  const auto jobs = job_count(jobs_);
  if (!kinds || !without || !jobs)
    return tl::unexpected(!kinds ? kinds.error() : !without ? without.error() : jobs.error());
  return fuzz::FuzzingPlan{*out_,  time_,    *jobs, fuzz::Seed{seed_ ? *seed_ : std::random_device()()},
                           *kinds, *without, known_};
}

ExitStatus print_run(const Result<fuzz::RunResult>& result, Format format) {
  if (!result) return refuse(result.error(), format);
  fmt::print("{}", format == Format::json ? to_json(*result) : to_text(*result));
  const fuzz::Verdict verdict = result->verdict();
  if (verdict == fuzz::Verdict::failed) return ExitStatus::no;
  if (!result->bad_input.empty()) return ExitStatus::bad_input;
  return verdict == fuzz::Verdict::passed ? ExitStatus::yes : ExitStatus::undecided;
}

}  // namespace arden::cli
