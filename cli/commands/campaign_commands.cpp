#include <fmt/core.h>

#include "cli/commands/harness_commands.h"
#include "cli/values.h"
#include "fuzz/base/locations.h"
#include "fuzz/kinds/table.h"
#include "fuzz/report/reports.h"
#include "fuzz/run/campaign.h"
#include "fuzz/run/seeds.h"
#include "fuzz/store/merge.h"
#include "fuzz/store/promote.h"
#include "syntax/cases/json.h"
#include "syntax/display.h"

namespace arden::cli {
namespace {

// Batch systems count from 0 or from 1, so 0/N and N/N are the same shard.
Result<fuzz::Shard> parse_shard(std::string_view text) {
  const std::size_t slash = std::min(text.find('/'), text.size());
  const auto index = parse_number(text.substr(0, slash));
  const auto count = parse_number(text.substr(std::min(slash + 1, text.size())));
  if (index && count && *count > 0 && *count <= 1'000'000 && *index <= *count)
    return fuzz::Shard{*index % *count, *count};
  return tl::unexpected(Error{.message = "--shard takes I/N, as in 2/8, not " + syntax::in_quotes(text)});
}

class CampaignCommand final : public Command {
 public:
  Help help() const override {
    return {"campaign", "Fuzz one engine, or all of ours, night after night; a run on the same folder resumes",
            "arden campaign --time 1h --out nightly"};
  }

  void declare(Arguments& arguments) override {
    engine_.declare(arguments, "--engine");
    options_.declare(arguments, std::chrono::minutes(10), "arden-out/campaign");
    arguments.optional("--shard", shard_, "I/N: do part I of N, with seeds and enumerated cases of its own");
  }

  ExitStatus run(Format format) override {
    const auto engine = engine_.choice();
    const auto plan = options_.plan();
    const auto shard = parse_shard(shard_.value_or("1/1"));
    if (!engine || !plan || !shard)
      return refuse(!engine ? engine.error() : !plan ? plan.error() : shard.error(), format);
    return print_run(fuzz::run_campaign({*plan, *engine, *shard}), format);
  }

 private:
  EngineOptions engine_;
  FuzzingOptions options_;
  std::optional<std::string> shard_;
};

class MergeCommand final : public Command {
 public:
  Help help() const override {
    return {"merge", "Join the results of shards into one campaign folder",
            "arden merge shard-1 shard-2 --out nightly"};
  }

  void declare(Arguments& arguments) override {
    arguments.repeated("DIR", folders_, "Campaign folders, in any order");
    arguments.required("--out", out_, "The folder for the joined results");
  }

  ExitStatus run(Format format) override {
    if (folders_.empty()) return refuse("name at least one campaign folder to merge", format);
    Result<fuzz::RunResult> result = fuzz::merge_campaigns({folders_.begin(), folders_.end()}, out_);
    if (const Result<void> written = result ? write_reports(*result) : Result<void>(); !written) {
      return refuse(written.error(), format);
    }
    return print_run(result, format);
  }

 private:
  std::vector<std::string> folders_;
  std::string out_;
};

class PromoteCommand final : public Command {
 public:
  Help help() const override {
    return {"promote", "Copy findings into the corpus, where replay and the tests pick them up",
            "arden promote nightly 1"};
  }

  void declare(Arguments& arguments) override {
    arguments.required("DIR", from_, "The folder of a campaign or a certification, or a findings.jsonl");
    arguments.repeated("NUMBER", numbers_, "Which findings, counted from 1 as the report does (default: all)");
    arguments.optional("--to", to_, "The file of cases to add to (default: promoted.jsonl in the project's corpus)");
  }

  ExitStatus run(Format format) override {
    std::vector<std::size_t> numbers;
    for (const std::string& text : numbers_) {
      if (!parse_number(text))
        return refuse("expected the number of a finding, not " + syntax::in_quotes(text), format);
      numbers.push_back(*parse_number(text));
    }
    const std::string file = to_.value_or(fuzz::corpus_folder() / "promoted.jsonl");
    const Result<fuzz::Promotion> done = fuzz::promote(from_, numbers, file);
    if (!done) return refuse(done.error(), format);
    if (format == Format::json) {
      fmt::print("{}\n",
                 syntax::json_text({{"file", file}, {"added", done->added}, {"already_there", done->already_there}}));
    } else {
      fmt::print("{}: {} added, {} already there\n", syntax::printable(file), done->added, done->already_there);
    }
    return ExitStatus::yes;
  }

 private:
  std::string from_;
  std::vector<std::string> numbers_;
  std::optional<std::string> to_;
};

class SeedsCommand final : public Command {
 public:
  Help help() const override {
    return {"seeds", "Write starting inputs for each fuzz target, to run the targets elsewhere", "arden seeds seeds"};
  }

  void declare(Arguments& arguments) override { arguments.required("DIR", folder_, "Gets a folder for each target"); }

  ExitStatus run(Format format) override {
    const Result<void> done = fuzz::write_seeds(folder_, {fuzz::all_kinds().begin(), fuzz::all_kinds().end()});
    if (!done) return refuse(done.error(), format);
    if (format == Format::json) fmt::print("{}\n", syntax::json_text({{"folder", folder_}}));
    return ExitStatus::yes;
  }

 private:
  std::string folder_;
};

}  // namespace

std::unique_ptr<Command> campaign_command() { return std::make_unique<CampaignCommand>(); }
std::unique_ptr<Command> merge_command() { return std::make_unique<MergeCommand>(); }
std::unique_ptr<Command> promote_command() { return std::make_unique<PromoteCommand>(); }
std::unique_ptr<Command> seeds_command() { return std::make_unique<SeedsCommand>(); }

}  // namespace arden::cli
