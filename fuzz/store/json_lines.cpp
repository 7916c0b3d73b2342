#include "fuzz/store/json_lines.h"

#include <fmt/core.h>

#include <algorithm>

#include "fuzz/kinds/table.h"
#include "fuzz/store/finding_format.h"
#include "syntax/cases/json.h"
#include "syntax/closest_word.h"
#include "syntax/display.h"
#include "syntax/parse_failure.h"
#include "syntax/text_file.h"
#include "syntax/utf8.h"

namespace arden::fuzz {
namespace {

constexpr std::size_t max_bad_lines = 200'000;

bool holds_no_case(std::string_view line) {
  line = syntax::trim_blanks(line);
  return line.empty() || line.starts_with('#') || line.starts_with("//") || line.starts_with("```");
}

bool has_field(Kind kind, std::string_view name) {
  return std::ranges::any_of(fields_of(kind), [&](const syntax::Field& field) { return name == field.name; });
}

// Unknown fields are ignored, so a mistyped "expect" would turn a failing case into one that passes.
void warn_of_ignored_fields(const syntax::Json& json, LineNumber line, CaseSink& sink) {
  const auto kind_name = json.find("kind");
  const auto kind = std::ranges::find_if(
      all_kinds(), [&](Kind each) { return kind_name != json.end() && *kind_name == name_of(each); });
  if (kind == all_kinds().end()) return;
  std::vector<std::string> known = {"expect", "note"};
  for (const syntax::Field& field : fields_of(*kind)) known.emplace_back(field.name);
  std::vector<std::string> absent = known;
  std::erase_if(absent, [&](const std::string& name) { return json.contains(name) || json.contains(name + "_hex"); });
  for (const auto& [name, value] : json.get_ref<const syntax::Json::object_t&>()) {
    const std::string_view stem = std::string_view(name).substr(0, name.size() - (name.ends_with("_hex") ? 4 : 0));
    if (name == "kind" || std::ranges::find(known, stem) != known.end()) continue;
    if (const std::optional<std::string> meant = syntax::closest_word(name, absent)) {
      sink.warning(fmt::format(R"({} is ignored; did you mean "{}"?)", syntax::in_quotes(name), *meant), line);
    } else if (std::ranges::any_of(all_kinds(), [&](Kind other) { return has_field(other, stem); })) {
      sink.warning(fmt::format(R"("{}" is ignored in a case of kind {})", name, name_of(*kind)), line);
    }
  }
}

Result<Finding> finding_on(const syntax::Line& line, CaseSink& sink) {
  Result<syntax::Json> json = syntax::parse_json_object(line.text);
  if (json) {
    warn_of_ignored_fields(*json, LineNumber{line.number}, sink);
    return syntax::catching_failure([&] { return finding_from(*json); });
  }
  if (!syntax::is_utf8(line.text)) return parse_finding(line.text);  // which takes notes in Latin-1
  const std::string_view content = syntax::trim_blanks(line.text);
  if (content.starts_with('[') || content == "{" || content.ends_with("},")) {
    json.error().message += "; write each case as one object on a line of its own, not in a list";
  }
  return tl::unexpected(std::move(json).error());
}

}  // namespace

bool is_json_lines(const CaseFile& file) {
  syntax::NonblankLines lines(file.text);
  const std::string_view first = lines.next().value_or(syntax::Line{}).text;
  return first.starts_with('{') && first.find("\"kind\"") != std::string_view::npos;
}

void read_json_lines(const std::function<std::optional<syntax::Line>()>& next_line, CaseSink& sink) {
  std::size_t bad_lines = 0;
  while (const std::optional<syntax::Line> line = next_line()) {
    if (holds_no_case(line->text)) continue;
    const LineNumber number{line->number};
    if (const Result<Finding> stored = finding_on(*line, sink)) {
      sink.own_case(*stored, number);
    } else if (++bad_lines <= max_bad_lines) {
      report_at(stored.error(), line->text, number, sink);
    } else {
      sink.bad_line(fmt::format("past the limit of {} bad lines, the rest of the file is not read", max_bad_lines),
                    number);
      return;
    }
  }
}

}  // namespace arden::fuzz
