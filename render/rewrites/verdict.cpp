#include "render/rewrites/verdict.h"

#include <fmt/core.h>

#include "syntax/cases/json.h"
#include "syntax/display.h"

namespace arden::render {
namespace {

using diagnosis::Difference;
using syntax::Sameness;

std::string place_of(const Difference& difference) {
  const std::string from = difference.start > 0 ? fmt::format(", from byte {}", difference.start) : "";
  return syntax::in_quotes(difference.input) + from;
}

syntax::Json json_of(const Difference& difference, Sameness as) {
  syntax::Json json = syntax::json_of(diagnosis::refutation_by(difference));
  for (const auto& [side, match] : {std::pair("left", difference.left), std::pair("right", difference.right)}) {
    json[side] =
        syntax::json_of(as < Sameness::spans ? syntax::Value(match.has_value())
                                             : syntax::Value(match ? syntax::Matches{*match} : syntax::Matches{}));
  }
  return json;
}

}  // namespace

std::string rewrite_verdict(const diagnosis::RewriteVerdict& verdict, Sameness as, Format format) {
  const std::optional<Difference>& difference = verdict.difference;
  if (format == Format::json) {
    syntax::Json json = difference ? json_of(*difference, as) : syntax::json_of(diagnosis::answer_of(verdict));
    if (!verdict.tried.empty()) json["tried"] = verdict.tried;
    return syntax::json_text(json) + '\n';
  }
  if (verdict.outcome == diagnosis::RewriteVerdict::Outcome::same) return "equivalent\n";
  if (!difference)
    return fmt::format("undecided: {}{}{}\n", verdict.reason, verdict.tried.empty() ? "" : "; ", verdict.tried);
  return fmt::format("not equivalent: on {}\n  left   {}\n  right  {}\n", place_of(*difference),
                     diagnosis::deed_of(*difference, Side::left), diagnosis::deed_of(*difference, Side::right));
}

std::string note_on_searches(const Difference& difference, Sameness as) {
  return fmt::format("a search tells them apart: in {} the left {}, and the right {} (see --as {})",
                     place_of(difference), diagnosis::deed_of(difference, Side::left),
                     diagnosis::deed_of(difference, Side::right), name_of(as));
}

std::string equal_but_for_searches(const Difference& difference, Sameness as) {
  syntax::Json json = syntax::json_of(syntax::Answer::of(true));
  json["note"] = note_on_searches(difference, as);
  json[std::string(name_of(as))] = json_of(difference, as);
  return syntax::json_text(json) + '\n';
}

}  // namespace arden::render
