// arden equiv and arden subset.
#include <fmt/core.h>

#include "arden/regex.h"
#include "cli/command.h"
#include "cli/flavors.h"
#include "render/patterns/results.h"
#include "render/rewrites/verdict.h"
#include "syntax/display.h"
#include "syntax/text_file.h"

namespace arden::cli {
namespace {

class PatternComparisonCommand : public Command {
 public:
  explicit PatternComparisonCommand(render::PatternRelation relation) : relation_(relation) {}

  Help help() const override {
    if (is_equiv())
      return {"equiv", "Decide whether two patterns match the same texts, or one can stand in for the other",
              "arden equiv '(a|b)*' '(a*b*)*'"};
    return {"subset", "Decide whether the right pattern matches every text that the left does",
            "arden subset '\\d{4}' '\\w+'"};
  }

  void declare(Arguments& arguments) override {
    arguments.required("left", left_,
                       is_equiv() ? "A pattern, in the syntax of the flavor" : "A pattern in RE2's syntax");
    arguments.required("right", right_, "Another");
    arguments.optional("--certificate", certificate_,
                       "If the answer is yes, write evidence for arden verify to this file");
    arguments.number("--max-steps", max_steps_,
                     "Give up after this many steps (200000000; with --as or --flavor, 600000000)");
    if (!is_equiv()) return;
    arguments.optional("--flavor", flavor_, "One of " + flavor_choices() + " (re2)");
    arguments.optional("--as", as_, "What they must have in common: language (the default), search, spans or groups");
    arguments.number("--max-states", max_states_, "With --as or --flavor: give up past this many states (2000000)");
    arguments.duration("--time", time_, "With --as or --flavor: give up after this long (10s)");
  }

  ExitStatus run(Format format) override {
    const Result<Flavor> flavor = chosen_flavor(flavor_);
    if (!flavor) return refuse(flavor.error(), format);
    const std::optional<Sameness> as = syntax::sameness_named(as_.value_or("language"));
    if (!as) return refuse("--as takes language, search, spans or groups, not " + syntax::in_quotes(*as_), format);
    return *flavor == Flavor::re2 && as == Sameness::language ? compare_languages(format) : judge(*flavor, *as, format);
  }

 private:
  using Sameness = syntax::Sameness;

  ExitStatus judge(Flavor flavor, Sameness as, Format format) const {
    using enum diagnosis::RewriteVerdict::Outcome;
    if (certificate_) return refuse("--certificate is only for the languages of re2 patterns", format);
    const Result<rewrites::Claim> claim = diagnosis::parse_claim(left_, right_, flavor, as);
    if (!claim) return refuse_side(as_bad_input(claim.error()), format);
    const rewrites::Limits usual;
    const diagnosis::RewriteVerdict verdict = diagnosis::judge_rewrite(
        *claim, {{max_steps_.value_or(usual.steps), max_states_.value_or(usual.states), time_}});
    if (verdict.outcome == contradiction) {
      return refuse(Error{Error::Cause::exhausted, "this is a bug in Arden: " + verdict.reason}, format);
    }
    if (verdict.outcome != same || !print_if_searches_differ(flavor, format)) {
      fmt::print("{}", render::rewrite_verdict(verdict, as, format));
    }
    return verdict.outcome == undecided ? ExitStatus::undecided : status_for(verdict.outcome == same);
  }

  // Whoever leaves out --as may take equal languages to mean more than they do. This is only a note, so it gets few
  // steps.
  bool print_if_searches_differ(Flavor flavor, Format format) const {
    if (!is_equiv() || as_) return false;
    for (const Sameness as : {Sameness::search, Sameness::spans}) {
      const Result<rewrites::Claim> claim = diagnosis::parse_claim(left_, right_, flavor, as);
      const auto found = diagnosis::judge_rewrite(claim.value(), diagnosis::effort_within(20'000'000)).difference;
      if (!found) continue;
      fmt::print("{}", format == Format::json ? render::equal_but_for_searches(*found, as) : "equivalent\n");
      if (format == Format::text) print_note(render::note_on_searches(*found, as));
      return true;
    }
    return false;
  }

  ExitStatus refuse_side(const Error& error, Format format) const {
    return refuse(error, error.text == 0 ? left_ : right_, error.text == 0 ? "left" : "right", format);
  }

  ExitStatus compare_languages(Format format) const {
    const ComparisonOptions options{max_steps_.value_or(ComparisonOptions{}.max_steps), certificate_.has_value()};
    const Result<PatternComparison> outcome =
        (is_equiv() ? patterns_equivalent : pattern_subset)(left_, right_, options);
    if (!outcome) return refuse_side(outcome.error(), format);
    if (const Result<void> saved = save_certificate(*outcome); !saved) return refuse(saved.error(), format);
    if (!outcome->holds || !print_if_searches_differ(Flavor::re2, format)) {
      fmt::print("{}", render::pattern_comparison(*outcome, relation_, format));
    }
    return status_for(outcome->holds);
  }

  bool is_equiv() const { return relation_ == render::PatternRelation::equiv; }

  Result<void> save_certificate(const PatternComparison& outcome) const {
    if (!outcome.holds || !certificate_) return {};
    if (!outcome.certificate.empty()) return syntax::write_bytes(*certificate_, outcome.certificate);
    return tl::unexpected(
        Error{Error::Cause::exhausted, "the answer is yes, but its certificate is past the limit of steps"});
  }

  render::PatternRelation relation_;
  std::string left_;
  std::string right_;
  std::optional<std::string> certificate_;
  std::optional<std::uint64_t> max_steps_;
  std::optional<std::string> flavor_;
  std::optional<std::string> as_;
  std::optional<std::uint64_t> max_states_;
  std::chrono::milliseconds time_ = std::chrono::seconds(10);
};

}  // namespace

void add_comparison_commands(Commands& commands) {
  commands.push_back(std::make_unique<PatternComparisonCommand>(render::PatternRelation::equiv));
  commands.push_back(std::make_unique<PatternComparisonCommand>(render::PatternRelation::subset));
}

}  // namespace arden::cli
