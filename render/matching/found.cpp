#include "render/matching/found.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "render/matching/excerpt.h"
#include "render/refusal.h"
#include "syntax/display.h"
#include "syntax/regex/parser.h"

namespace arden::render {
namespace {

using GroupNames = std::map<std::size_t, std::string>;

void collect_names(const syntax::Pattern& pattern, GroupNames& names) {
  const auto* group = pattern.as<syntax::Capture>();
  if (group != nullptr && !group->name.empty()) names.emplace(group->number, group->name);
  for (const syntax::Pattern& child : syntax::children_of(pattern)) collect_names(child, names);
}

std::string matches_as_json(const std::vector<Match>& matches) {
  std::string json = R"({"matches":[)";
  for (const Match& match : matches) {
    json += &match == matches.data() ? "[" : ",[";
    for (const std::optional<Span>& span : match)
      json += span ? fmt::format("[{},{}],", span->start, span->end) : "null,";
    json.back() = ']';
  }
  return json + "]}";
}

// Three columns: what it is, its bytes, and its marks under the excerpt.
std::string marked_match(std::string_view text, const Match& match, const GroupNames& names, const std::string& place) {
  const Excerpt excerpt(text, match);
  std::vector<std::array<std::string, 3>> rows = {{place, "", excerpt.shown()}};
  for (std::size_t group = 0; group < match.size(); ++group) {
    const std::optional<Span>& span = match[group];
    rows.push_back({group == 0 ? "match" : fmt::format("group {}", group),
                    span ? fmt::format("{}-{}", span->start, span->end) : "unset",
                    span ? excerpt.marks_for(*span) : ""});
    if (names.contains(group)) rows.back()[0] += " " + syntax::printable(names.at(group));
  }
  std::array<std::size_t, 2> widths{};
  for (const auto& row : rows) widths = {std::max(widths[0], row[0].size()), std::max(widths[1], row[1].size())};
  std::string lines;
  for (const auto& [what, bytes, marks] : rows) {
    lines += fmt::format("{:{}}  {:{}}  {}", what, widths[0], bytes, widths[1], marks);
    lines.erase(lines.find_last_not_of(' ') + 1) += '\n';
  }
  return lines;
}

std::string marked_matches(std::string_view pattern, std::string_view text, const FoundInFlavor& found) {
  if (found.matches->empty()) return "no match\n";
  GroupNames names;
  if (const auto parsed = syntax::parse_pattern(pattern, found.flavor)) collect_names(parsed->tree, names);
  const bool has_lines = text.find('\n') + 1 < text.size() && text.find('\n') != std::string_view::npos;
  std::string blocks;
  std::size_t line = 1;
  std::size_t counted_to = 0;
  for (const Match& match : *found.matches) {
    line += std::ranges::count(text.substr(counted_to, match.front()->start - counted_to), '\n');
    counted_to = match.front()->start;
    if (!blocks.empty()) blocks += '\n';
    blocks += marked_match(text, match, names, has_lines ? fmt::format("line {}", line) : "text");
  }
  return blocks;
}

std::string why_no_answer(const Error& error, std::string_view pattern) {
  if (error.cause == Error::Cause::exhausted) return "undecided: " + error.message + '\n';
  return "refused: " + syntax::printable(syntax::brief_message(error, pattern)) + '\n';
}

std::string indented(std::string_view lines) {
  std::string text;
  for (std::size_t at = 0; at < lines.size(); ++at) {
    if ((at == 0 || lines[at - 1] == '\n') && lines[at] != '\n') text += "  ";
    text += lines[at];
  }
  return text;
}

bool is_same_answer(const FoundInFlavor& one, const FoundInFlavor& other) {
  if (one.matches && other.matches) return *one.matches == *other.matches;
  return !one.matches && !other.matches && one.matches.error().message == other.matches.error().message &&
         one.matches.error().offset == other.matches.error().offset;
}

using Party = std::vector<const FoundInFlavor*>;

// Those with matches or none come before those with no answer.
std::vector<Party> parties_of(std::span<const FoundInFlavor> answers) {
  std::vector<Party> parties;
  for (const bool answered : {true, false}) {
    for (const FoundInFlavor& answer : answers) {
      if (answer.matches.has_value() != answered) continue;
      const auto party =
          std::ranges::find_if(parties, [&](const Party& p) { return is_same_answer(*p.front(), answer); });
      (party == parties.end() ? parties.emplace_back() : *party).push_back(&answer);
    }
  }
  return parties;
}

}  // namespace

std::string found_matches(std::string_view pattern, std::string_view text, const FoundInFlavor& found, Format format) {
  return format == Format::json ? matches_as_json(*found.matches) + '\n' : marked_matches(pattern, text, found);
}

std::string found_by_flavor(std::string_view pattern, std::string_view text, std::span<const FoundInFlavor> answers,
                            Format format) {
  const std::vector<Party> parties = parties_of(answers);
  const auto distinct = std::ranges::count_if(parties, [](const Party& p) { return p.front()->matches.has_value(); });
  if (format == Format::json) {
    std::string json = fmt::format(R"({{"distinct_answers":{},"flavors":{{)", distinct);
    for (const auto& [flavor, matches] : answers) {
      std::string answer = matches ? matches_as_json(*matches) : refusal(matches.error(), pattern, "pattern", format);
      json += fmt::format(R"("{}":{},)", name_of(flavor), answer.erase(answer.rfind('}') + 1));
    }
    json.back() = '}';
    return json + "}\n";
  }
  std::string report = distinct > 1          ? fmt::format("The flavors disagree: there are {} answers.\n", distinct)
                       : distinct == 0       ? "No flavor gives an answer.\n"
                       : parties.size() == 1 ? "All flavors agree.\n"
                                             : "The flavors that give an answer agree.\n";
  for (const Party& party : parties) {
    for (const FoundInFlavor* member : party) {
      report += fmt::format("{}{}", member == party.front() ? "\n" : ", ", name_of(member->flavor));
    }
    const FoundInFlavor& first = *party.front();
    report += '\n' + indented(first.matches ? marked_matches(pattern, text, first)
                                            : why_no_answer(first.matches.error(), pattern));
  }
  return report;
}

}  // namespace arden::render
