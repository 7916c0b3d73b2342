// arden equiv and arden subset.
#include <fmt/core.h>

#include "arden/regex.h"
#include "cli/command.h"
#include "render/patterns/results.h"
#include "syntax/text_file.h"

namespace arden::cli {
namespace {

class PatternComparisonCommand : public Command {
 public:
  explicit PatternComparisonCommand(render::PatternRelation relation) : relation_(relation) {}

  Help help() const override {
    if (is_equiv())
      return {"equiv", "Decide whether two patterns match the same texts", "arden equiv '(a|b)*' '(a*b*)*'"};
    return {"subset", "Decide whether the right pattern matches every text that the left does",
            "arden subset '\\d{4}' '\\w+'"};
  }

  void declare(Arguments& arguments) override {
    arguments.required("left", left_, "A pattern in RE2's syntax");
    arguments.required("right", right_, "Another");
    arguments.optional("--certificate", certificate_,
                       "If the answer is yes, write evidence for arden verify to this file");
    arguments.number("--max-steps", max_steps_, "Give up after this many steps (200000000)");
  }

  ExitStatus run(Format format) override {
    const ComparisonOptions options{max_steps_.value_or(ComparisonOptions{}.max_steps), certificate_.has_value()};
    const Result<PatternComparison> outcome =
        (is_equiv() ? patterns_equivalent : pattern_subset)(left_, right_, options);
    if (!outcome) {
      const bool in_left = outcome.error().text == 0;
      return refuse(outcome.error(), in_left ? left_ : right_, in_left ? "left" : "right", format);
    }
    if (const Result<void> saved = save_certificate(*outcome); !saved) return refuse(saved.error(), format);
    fmt::print("{}", render::pattern_comparison(*outcome, relation_, format));
    return status_for(outcome->holds);
  }

 private:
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
};

}  // namespace

void add_comparison_commands(Commands& commands) {
  commands.push_back(std::make_unique<PatternComparisonCommand>(render::PatternRelation::equiv));
  commands.push_back(std::make_unique<PatternComparisonCommand>(render::PatternRelation::subset));
}

}  // namespace arden::cli
