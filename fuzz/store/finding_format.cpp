#include "fuzz/store/finding_format.h"

#include <algorithm>

#include "fuzz/kinds/table.h"
#include "syntax/cases/json.h"
#include "syntax/parse_failure.h"

namespace arden::fuzz {
namespace {

template <class Enumeration, class Names>
Enumeration value_named(const Names& names, const std::string& name) {
  const auto place = std::ranges::find(names, name);
  if (place == names.end()) syntax::fail_at(0, 0, R"(a value in "finding" is not one that this version knows)");
  return static_cast<Enumeration>(place - names.begin());
}

void read_details(const syntax::Json& details, Finding& finding) {
  finding.engine = details.at("engine");
  finding.options = details.value("options", "");
  finding.fault = value_named<Fault>(fault_names, details.at("fault"));
  finding.reason = details.value("reason", "");
  finding.minimal = details.value("minimal", false);
  finding.sanitized = details.value("sanitized", false);
  finding.status = value_named<Finding::Status>(status_names, details.value("status", "new"));
  finding.count = details.value("count", std::uint64_t{1});
  finding.first_seen = details.value("first_seen", "");
  for (const syntax::Json& earlier : details.value("after", syntax::Json::array())) {
    finding.after.push_back(syntax::case_from(earlier, all_kinds()));
  }
}

}  // namespace

void to_json(syntax::Json& json, const Finding& finding) {
  if (finding.raw_target.empty()) {
    json = syntax::json_of(finding.question);
  } else {
    json = {{"kind", "raw"}, {"target", finding.raw_target}};
    syntax::put_bytes(json, "input", finding.question.input);
  }
  syntax::Json& details = json["finding"];
  details = {{"engine", finding.engine},          {"fault", name_of(finding.fault)}, {"reason", finding.reason},
             {"status", name_of(finding.status)}, {"count", finding.count},          {"minimal", finding.minimal}};
  if (!finding.options.empty()) details["options"] = finding.options;
  if (finding.sanitized) details["sanitized"] = true;
  if (!finding.first_seen.empty()) details["first_seen"] = finding.first_seen;
  for (const Case& earlier : finding.after) details["after"].push_back(syntax::json_of(earlier));
}

Finding finding_from(const syntax::Json& json) {
  Finding finding;
  if (syntax::get_bytes(json, "kind") == "raw") {
    finding.raw_target = syntax::get_bytes(json, "target").value_or("");
    finding.question = raw_case(syntax::get_bytes(json, "input").value_or(""));
    if (finding.raw_target.empty()) syntax::fail_at(0, 0, R"(a case of kind raw needs "target")");
  } else {
    finding.question = syntax::case_from(json, all_kinds());
  }
  const auto details = json.find("finding");
  try {
    if (details != json.end() && details->contains("fault")) read_details(*details, finding);
  } catch (const syntax::Json::exception&) {
    syntax::fail_at(0, 0, R"(a field of "finding" is missing or has the wrong type)");
  }
  return finding;
}

std::string to_line(const Finding& finding) { return syntax::json_text(finding); }

Result<Finding> parse_finding(std::string_view line) {
  const Result<syntax::Json> json = syntax::parse_json_object(line);
  if (json) return syntax::catching_failure([&] { return finding_from(*json); });
  return parse_case(line).map([](Case question) { return Finding{std::move(question)}; });
}

}  // namespace arden::fuzz
