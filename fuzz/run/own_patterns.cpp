#include "fuzz/run/own_patterns.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "fuzz/kinds/table.h"
#include "syntax/display.h"
#include "syntax/text_file.h"

namespace arden::fuzz {
namespace {

std::string lines_of(const std::string& file, const std::vector<std::size_t>& numbers) {
  constexpr std::size_t most_listed = 50;
  const std::size_t listed = std::min(numbers.size(), most_listed);
  return fmt::format("{}, line{} {}{}", file, numbers.size() == 1 ? "" : "s",
                     fmt::join(numbers.begin(), numbers.begin() + listed, ", "),
                     listed < numbers.size() ? fmt::format(" and {} more", numbers.size() - listed) : "");
}

}  // namespace

Result<OwnPatterns> read_own_patterns(const std::string& file, const std::vector<Kind>& kinds) {
  if (std::ranges::none_of(kinds, [](Kind kind) { return spec_of(kind).transforms; })) {
    return tl::unexpected(Error{.message = R"(--patterns is for a rewriter: one that declares the kind "rewrite")"});
  }
  const Result<std::string> text = syntax::read_text(file);
  if (!text) return tl::unexpected(text.error());
  OwnPatterns patterns{syntax::printable(file)};
  for (const std::string_view line : syntax::split_lines(*text)) patterns.lines.emplace_back(line);
  if (std::ranges::all_of(patterns.lines, &std::string::empty)) {
    return tl::unexpected(Error{.message = patterns.file + " has no patterns: it should have one on each line"});
  }
  return patterns;
}

std::vector<std::string> check_own_patterns(const OwnPatterns& patterns, Kind kind, Run& run, Worker& worker,
                                            Deadline deadline) {
  const Flavor flavor = flavors_to_generate(worker.candidate(), kind).front();
  std::vector<std::string> bad_lines;
  std::vector<std::size_t> failed;
  std::map<std::string, std::vector<std::size_t>> open;
  for (std::size_t number = 1; number <= patterns.lines.size(); ++number) {
    const Case question{.kind = kind, .flavor = flavor, .pattern = patterns.lines[number - 1]};
    if (question.pattern.empty()) continue;
    const Answer reading = domain_of(kind).ask_reference(question, reference::quick_budget);
    if (reading.status == Answer::Status::error) {
      bad_lines.push_back(fmt::format("{}:{}: {}", patterns.file, number, reading.reason));
    } else if (!reading.decided() || !worker.goes_on(deadline)) {
      open[reading.decided() ? "the run ended first" : reading.reason].push_back(number);
    } else if (const Judgement judgement = worker.check(Stage::own_patterns, question).judgement;
               judgement.is_finding()) {
      failed.push_back(number);
    } else if (judgement.is_skip() && judgement.reason != unchanged) {
      open[judgement.reason].push_back(number);
    }
  }
  worker.flush();
  if (!failed.empty()) run.warn("the findings come from " + lines_of(patterns.file, failed));
  for (const auto& [reason, numbers] : open) {
    run.leave_undone(fmt::format("not certified: {} ({})", lines_of(patterns.file, numbers), reason));
  }
  return bad_lines;
}

}  // namespace arden::fuzz
