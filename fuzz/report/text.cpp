#include "fuzz/report/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "syntax/display.h"
#include "syntax/text_file.h"

namespace arden::fuzz {
namespace {

std::string labelled_line(std::string_view label, std::string_view value) {
  return fmt::format("  {:<8} {}\n", label, value);
}

std::string shortened(std::string_view bytes, std::string (*escape)(std::string_view)) {
  constexpr std::size_t shown = 120;
  if (bytes.size() <= 3 * shown) return escape(bytes);
  return fmt::format("{} ... {} ({} bytes)", escape(bytes.substr(0, shown)), escape(bytes.substr(bytes.size() - shown)),
                     with_commas(bytes.size()));
}

std::string fields_text(const Case& question) {
  using Holds = syntax::Field::Holds;
  std::string text;
  if (question.flavor != Flavor::re2) text += labelled_line("flavor", name_of(question.flavor));
  for (const syntax::CaseText& each : texts_in(question)) {
    const std::string& value = *each.text;
    std::string_view label = each.field->name;
    if (each.field->holds == Holds::lines) {
      for (const std::string_view line : syntax::split_lines(value)) {
        text += labelled_line(std::exchange(label, ""), shortened(line, syntax::printable));
      }
    } else {
      const bool quoted =
          each.field->holds == Holds::bytes || value.empty() || value.front() == ' ' || value.back() == ' ';
      text += labelled_line(label, shortened(value, quoted ? syntax::in_quotes : syntax::printable));
    }
  }
  if (question.start > 0) text += labelled_line("start", std::to_string(question.start));
  return question.all ? text + labelled_line("all", "true") : text;
}

}  // namespace

std::string with_commas(std::uint64_t number) {
  return number < 1000 ? std::to_string(number) : fmt::format("{},{:03}", with_commas(number / 1000), number % 1000);
}

std::string clock_text(std::chrono::duration<double> time) {
  const auto seconds = std::chrono::round<std::chrono::seconds>(time).count();
  if (time.count() < 9.95) return fmt::format("{:.1f}s", time.count());
  if (seconds < 60) return fmt::format("{}s", seconds);
  if (seconds < 3600) return fmt::format("{}m{:02}s", seconds / 60, seconds % 60);
  return fmt::format("{}h{:02}m", seconds / 3600, seconds / 60 % 60);
}

std::string case_text(const Finding& finding) {
  if (!finding.raw_target.empty()) {
    return labelled_line("target", syntax::printable(finding.raw_target)) + fields_text(finding.question);
  }
  std::string text = labelled_line("kind", name_of(finding.question.kind)) + fields_text(finding.question);
  if (finding.after.size() > 3)
    return text + labelled_line("after", fmt::format("{} other cases", finding.after.size()));
  for (const Case& earlier : finding.after)
    text += labelled_line("after", shortened(to_json(earlier), syntax::printable));
  return text;
}

std::string finding_text(const Finding& finding, std::string_view label, std::string_view last_line) {
  return fmt::format("FINDING  {}\n{}{}", shortened(headline_of(finding), syntax::printable), case_text(finding),
                     labelled_line(label, last_line));
}

std::string replay_command(const std::filesystem::path& findings, const Finding& finding) {
  if (!finding.raw_target.empty()) return replay_command(findings, EngineChoice{});
  return replay_command(findings, EngineChoice{.text = finding.engine});
}

std::string replay_command(const std::filesystem::path& findings, const EngineChoice& engine) {
  const std::string path = (findings.string().starts_with('-') ? "./" : "") + findings.string();
  return fmt::format("arden replay {} {}", syntax::shell_word(path), as_options(engine));
}

std::string counts_table(std::string_view heading, const ByName<Counts>& rows, Total total) {
  std::size_t width = std::max<std::size_t>(heading.size(), 8);
  for (const auto& [name, counts] : rows) width = std::max(width, syntax::printable(name).size());
  const auto line = [&](std::string_view name, auto agreed, auto found, auto skipped, auto yes, auto no) {
    return fmt::format("{:<{}} {:>12} {:>8} {:>10} {:>5} {:>5}\n", name, width, agreed, found, skipped, yes, no);
  };
  const auto row = [&](std::string_view name, const Counts& counts) {
    const auto share = [&](std::uint64_t part) {
      return counts.agreed() == 0 ? "-" : fmt::format("{}%", (100 * part + counts.agreed() / 2) / counts.agreed());
    };
    return line(syntax::printable(name), with_commas(counts.agreed()), with_commas(counts.found),
                with_commas(counts.skipped), share(counts.yes), share(counts.no));
  };
  std::string text = line(heading, "agreed", "found", "skipped", "yes", "no");
  Counts sum;
  for (const auto& [name, counts] : rows) {
    text += row(name, counts);
    sum += counts;
  }
  return total == Total::shown && rows.size() != 1 ? text + row("total", sum) : text;
}

std::string skips_text(const Tally& tally) {
  std::vector<std::pair<std::string, std::uint64_t>> reasons(tally.skips.begin(), tally.skips.end());
  std::ranges::sort(reasons, std::greater(), [](const auto& reason) { return reason.second; });
  std::string text = reasons.empty() ? "" : "\nSkipped, and not counted as agreed:\n";
  for (const auto& [reason, count] : reasons)
    text += fmt::format("{:>12}  {}\n", with_commas(count), syntax::printable(reason));
  return text;
}

}  // namespace arden::fuzz
