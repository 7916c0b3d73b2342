#include "arden/kat.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "cli/command.h"
#include "syntax/cases/answer.h"
#include "syntax/cases/json.h"
#include "syntax/display.h"
#include "syntax/kat/kat_file.h"
#include "syntax/kat/printer.h"
#include "syntax/text_file.h"

namespace arden::cli {
namespace {

// Of several results, a "no" decides, and then an "undecided".
ExitStatus joint_status(ExitStatus so_far, ExitStatus next) {
  return so_far == ExitStatus::no || next == ExitStatus::yes ? so_far : next;
}

void print_results_json(ExitStatus status, const char* key, syntax::Json results) {
  syntax::Json document;
  if (status == ExitStatus::undecided) {
    document["undecided"] = "a limit was reached";
  } else {
    document["answer"] = status == ExitStatus::yes;
  }
  document[key] = std::move(results);
  fmt::print("{}\n", syntax::json_text(document));
}

class KatCommand : public Command {
 public:
  Help help() const override {
    return {"kat", "Decide a claim of Kleene algebra with tests",
            "arden kat 'p ([!ready] retry)* [ready] = p' --assume 'p [!ready] = 0'"};
  }

  void declare(Arguments& arguments) override {
    arguments.optional("claim", claim_, "As in 'e = f' or 'e <= f'");
    arguments.repeated("--assume", assumptions_, "An equation that the claim may rely on");
    arguments.optional("--file", file_, "A .kat file of `assume` and `check` lines, in place of the claim");
    arguments.optional("--certificate", certificate_, "Write a proof of what holds to this file, for arden verify");
    arguments.optional("--strategy", strategy_, "How guards are solved: automatic (the default), bdd or sat");
    arguments.duration("--time", time_, "Give up on a claim after this long");
    arguments.number("--memory", mebibytes_, "Give up on a claim beyond this many MiB (default 1024)");
  }

  ExitStatus run(Format format) override {
    if (claim_.has_value() == file_.has_value()) return refuse("give either a claim or --file", format);
    if (file_ && !assumptions_.empty()) return refuse("with --file, assumptions go on its `assume` lines", format);
    const std::map<std::string, KatStrategy> strategies = {
        {"automatic", KatStrategy::automatic}, {"bdd", KatStrategy::bdd}, {"sat", KatStrategy::sat}};
    const auto strategy = strategies.find(strategy_.value_or("automatic"));
    if (strategy == strategies.end()) return refuse("--strategy must be automatic, bdd or sat", format);

    options_ = {.strategy = strategy->second, .time_limit = time_, .certificate = certificate_.has_value()};
    if (mebibytes_) options_.memory_limit = std::min(*mebibytes_, ~std::uint64_t{0} >> 20) << 20;
    return claim_ ? run_claim(format) : run_file(format);
  }

 private:
  static bool is_refused(const Result<KatVerdict>& verdict) {
    return !verdict && verdict.error().cause != Error::Cause::exhausted;
  }

  static ExitStatus status_of(const Result<KatVerdict>& verdict) {
    if (!verdict) return ExitStatus::undecided;
    return verdict->holds ? ExitStatus::yes : ExitStatus::no;
  }

  static std::string text_of(const Result<KatVerdict>& verdict) {
    if (!verdict) return "undecided: " + verdict.error().message;
    if (verdict->holds) return "yes: the claim holds";
    return fmt::format("no: only the {} side accepts {}",
                       verdict->witness->accepted_by == Side::left ? "left" : "right",
                       syntax::to_text(verdict->witness->string));
  }

  static syntax::Answer answer_of(const Result<KatVerdict>& verdict) {
    if (!verdict) return syntax::Answer::undecided(verdict.error().message);
    syntax::Answer answer = syntax::Answer::of(verdict->holds);
    if (verdict->witness) {
      answer.guarded_string = verdict->witness->string;
      answer.accepted_by = verdict->witness->accepted_by;
    }
    return answer;
  }

  Result<void> save(const std::string& certificates) const {
    return certificates.empty() ? Result<void>() : syntax::write_bytes(*certificate_, certificates);
  }

  ExitStatus run_claim(Format format) const {
    const Result<KatVerdict> verdict = decide_kat(*claim_, assumptions_, options_);
    if (is_refused(verdict)) {
      const std::size_t number = verdict.error().text;
      if (number == 0) return refuse(verdict.error(), *claim_, "claim", format);
      return refuse(verdict.error(), assumptions_[number - 1], fmt::format("assumption {}", number), format);
    }
    if (const auto saved = save(verdict ? verdict->certificate : ""); !saved) return refuse(saved.error(), format);
    fmt::print("{}\n", format == Format::json ? syntax::to_json(answer_of(verdict)) : text_of(verdict));
    return status_of(verdict);
  }

  ExitStatus run_file(Format format) const {
    const Result<std::string> text = syntax::read_text(*file_);
    if (!text) return refuse(text.error(), format);
    const Result<syntax::KatFile> file = syntax::parse_kat_file(*text);
    if (!file) return refuse(file.error(), *text, *file_, format);

    const std::vector<std::string> assumptions = file->assumption_texts();
    ExitStatus status = ExitStatus::yes;
    std::string certificates;
    syntax::Json results;
    for (const syntax::KatFile::Entry& check : file->checks) {
      const Result<KatVerdict> verdict = decide_kat(check.claim, assumptions, options_);
      if (is_refused(verdict)) return refuse(file->placed(verdict.error(), check), *text, *file_, format);
      status = joint_status(status, status_of(verdict));
      if (verdict) certificates += verdict->certificate;
      if (format == Format::text) {
        fmt::print("{}:{}: {}\n", syntax::printable(*file_), check.line, text_of(verdict));
      } else {
        results.push_back({{"line", check.line}, {"claim", check.claim}});
        results.back().update(syntax::json_of(answer_of(verdict)));
      }
    }
    if (const auto saved = save(certificates); !saved) return refuse(saved.error(), format);
    if (format == Format::json) print_results_json(status, "checks", std::move(results));
    return status;
  }

  std::optional<std::string> claim_;
  std::vector<std::string> assumptions_;
  std::optional<std::string> file_;
  std::optional<std::string> certificate_;
  std::optional<std::string> strategy_;
  std::chrono::milliseconds time_ = std::chrono::minutes(1);
  std::optional<std::uint64_t> mebibytes_;
  KatOptions options_;
};

}  // namespace

void add_kat_commands(Commands& commands) { commands.push_back(std::make_unique<KatCommand>()); }

}  // namespace arden::cli
