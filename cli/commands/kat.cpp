#include "arden/kat.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <utility>

#include "cli/command.h"
#include "render/kat/result.h"
#include "syntax/text_file.h"

namespace arden::cli {
namespace {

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

  Result<void> save(const std::string& certificates) const {
    return certificates.empty() ? Result<void>() : syntax::write_bytes(*certificate_, certificates);
  }

  std::vector<render::KatWarning> warnings_on(const render::KatTexts& texts) const {
    return kat_warnings(texts, find_kat_vacuities(texts.claims, texts.assumptions, options_));
  }

  static ExitStatus status_of(std::span<const Result<KatVerdict>> verdicts) {
    const std::optional<bool> holds = render::all_hold(verdicts);
    return holds ? status_for(*holds) : ExitStatus::undecided;
  }

  ExitStatus run_claim(Format format) const {
    const Result<KatVerdict> verdict = decide_kat(*claim_, assumptions_, options_);
    if (is_refused(verdict)) {
      const std::size_t number = verdict.error().text;
      if (number == 0) return refuse(verdict.error(), *claim_, "claim", format);
      return refuse(verdict.error(), assumptions_[number - 1], fmt::format("assumption {}", number), format);
    }
    if (const auto saved = save(verdict ? verdict->certificate : ""); !saved) return refuse(saved.error(), format);
    const auto warnings = warnings_on(render::KatTexts::of(*claim_, assumptions_));
    fmt::print("{}", format == Format::json ? kat_verdict_json(verdict, warnings) : render::kat_verdict_text(verdict));
    if (format == Format::text) print_note(kat_warnings_text(warnings));
    return status_of({&verdict, 1});
  }

  ExitStatus run_file(Format format) const {
    const Result<std::string> text = syntax::read_text(*file_);
    if (!text) return refuse(text.error(), format);
    const Result<syntax::KatFile> file = syntax::parse_kat_file(*text);
    if (!file) return refuse(file.error(), *text, *file_, format);

    const render::KatTexts texts = render::KatTexts::of(*file, *file_);
    std::string certificates;
    std::vector<Result<KatVerdict>> verdicts;
    for (const syntax::KatFile::Entry& check : file->checks) {
      Result<KatVerdict>& verdict = verdicts.emplace_back(decide_kat(check.claim, texts.assumptions, options_));
      if (is_refused(verdict)) return refuse(file->placed(verdict.error(), check), *text, *file_, format);
      if (verdict) certificates += std::exchange(verdict->certificate, {});
      if (format == Format::text) fmt::print("{}", render::kat_check_text(*file_, check, verdict));
    }
    if (const auto saved = save(certificates); !saved) return refuse(saved.error(), format);
    const auto warnings = warnings_on(texts);
    if (format == Format::json) fmt::print("{}", kat_checks_json(*file, verdicts, warnings));
    if (format == Format::text) print_note(kat_warnings_text(warnings));
    return status_of(verdicts);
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
