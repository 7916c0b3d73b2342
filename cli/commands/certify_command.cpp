#include <fmt/core.h>

#include "cli/commands/harness_commands.h"
#include "fuzz/run/certification.h"

namespace arden::cli {
namespace {

class CertifyCommand final : public Command {
 public:
  Help help() const override {
    return {"certify", "Put one implementation through every check",
            "arden certify --exec 'python3 examples/python_re.py' --time 30s"};
  }

  void declare(Arguments& arguments) override {
    candidate_.declare(arguments, "ENGINE");
    arguments.optional("--kinds", kinds_, "Only these kinds of case, separated by commas");
    arguments.optional("--without", without_, "Features of syntax to leave out, separated by commas");
    arguments.duration("--time", time_, "The time that the stages share (default: 1m)");
    arguments.number("--jobs", jobs_, "Instances of the candidate at a time (default: one for each core)");
    arguments.number("--seed", seed_, "Fixes the random choices (default: a new one)");
    arguments.flag("--no-corpus", no_corpus_, "Use generated cases alone");
    arguments.flag("--first", first_, "Stop at the first finding");
    arguments.optional("--out", out_, "The folder for the result (default: arden-out/certify)");
  }

  ExitStatus run(Format format) override {
    const auto candidate = candidate_.choice();
    if (!candidate) return refuse(candidate.error(), format);
    if (!*candidate)
      return refuse("name an engine, or give --exec or --lib; `arden engines` lists the engines", format);
    const auto kinds = parse_kinds(kinds_);
    const auto without = parse_features(without_);
    const auto jobs = job_count(jobs_);
    if (!kinds || !without || !jobs)
      return refuse(!kinds ? kinds.error() : !without ? without.error() : jobs.error(), format);

    const Result<fuzz::Certification> result = fuzz::certify({.candidate = **candidate,
                                                              .kinds = *kinds,
                                                              .without = *without,
                                                              .time = time_,
                                                              .jobs = *jobs,
                                                              .seed = seed_or_random(seed_),
                                                              .use_corpus = !no_corpus_,
                                                              .stop_at_first = first_,
                                                              .folder = out_.value_or("arden-out/certify")});
    if (!result) return refuse(result.error(), format);
    fmt::print("{}", format == Format::json ? to_json(*result) + '\n' : to_text(*result));
    using enum fuzz::Certification::Verdict;
    return result->verdict() == passed   ? ExitStatus::yes
           : result->verdict() == failed ? ExitStatus::no
                                         : ExitStatus::undecided;
  }

 private:
  EngineOptions candidate_;
  std::optional<std::string> kinds_;
  std::optional<std::string> without_;
  std::chrono::milliseconds time_ = std::chrono::minutes(1);
  std::optional<std::uint64_t> jobs_;
  std::optional<std::uint64_t> seed_;
  bool no_corpus_ = false;
  bool first_ = false;
  std::optional<std::string> out_;
};

}  // namespace

std::unique_ptr<Command> certify_command() { return std::make_unique<CertifyCommand>(); }

}  // namespace arden::cli
