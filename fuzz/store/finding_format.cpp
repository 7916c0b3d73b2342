#include "fuzz/store/finding_format.h"

#include <algorithm>

#include "fuzz/engines/outside/standalone.h"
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

constexpr auto rank_names = std::to_array<std::string_view>({"view", "plain", "size", "distinct"});

syntax::Json json_of_cause(const Cause& cause) {
  syntax::Json json = {{"sentence", cause.sentence}, {"rule", cause.rule}, {"needs", syntax::Json::object()}};
  for (const Trait& trait : cause.needs) json["needs"][trait.name] = rank_names[static_cast<std::size_t>(trait.rank)];
  return json;
}

Cause cause_from(const syntax::Json& json) {
  Cause cause{.sentence = json.value("sentence", ""), .rule = json.value("rule", "")};
  for (const auto& [name, rank] : json.at("needs").get_ref<const syntax::Json::object_t&>()) {
    cause.needs.insert({name, value_named<Trait::Rank>(rank_names, rank)});
  }
  return cause;
}

void put_evidence(syntax::Json& details, const Finding& finding) {
  if (finding.cause) details["cause"] = json_of_cause(*finding.cause);
  for (const Opinion& opinion : finding.opinions) {
    syntax::Json& entry = details["others"].emplace_back();
    entry = {{"engine", opinion.engine}, {"version", opinion.version}, {"flavor", name_of(opinion.flavor)}};
    if (!opinion.dissent.empty()) entry["dissent"] = opinion.dissent;
  }
  if (const std::optional<Standalone> program = standalone_program(finding)) {
    details["program"] = {{"file", program->file_name}, {"command", program->command}, {"text", program->text}};
  }
}

void read_evidence(const syntax::Json& details, Finding& finding) {
  if (details.contains("cause")) finding.cause = cause_from(details.at("cause"));
  for (const syntax::Json& other : details.value("others", syntax::Json::array())) {
    finding.opinions.push_back({other.at("engine"), other.value("version", ""),
                                flavor_named(other.value("flavor", "")).value_or(Flavor::re2),
                                other.value("dissent", "")});
  }
}

void read_details(const syntax::Json& details, Finding& finding) {
  finding.engine = details.at("engine");
  finding.options = details.value("options", "");
  finding.fault = value_named<Fault>(fault_names, details.at("fault"));
  finding.reason = details.value("reason", "");
  finding.symptom = details.value("symptom", "");
  read_evidence(details, finding);
  finding.minimal = details.value("minimal", false);
  finding.exhibits = details.value("exhibits", std::vector<Exhibit>());
  finding.sanitized = details.value("sanitized", false);
  finding.status = value_named<Finding::Status>(status_names, details.value("status", "new"));
  finding.count = details.value("count", std::uint64_t{1});
  finding.first_seen = details.value("first_seen", "");
  for (const syntax::Json& earlier : details.value("after", syntax::Json::array())) {
    finding.after.push_back(syntax::case_from(earlier, all_kinds()));
  }
  for (const syntax::Json& other : details.value("alike", syntax::Json::array())) {
    finding.alike.push_back(finding_from(other));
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
  if (!finding.symptom.empty()) details["symptom"] = finding.symptom;
  if (!finding.options.empty()) details["options"] = finding.options;
  if (!finding.exhibits.empty()) details["exhibits"] = finding.exhibits;
  if (finding.sanitized) details["sanitized"] = true;
  if (!finding.first_seen.empty()) details["first_seen"] = finding.first_seen;
  for (const Case& earlier : finding.after) details["after"].push_back(syntax::json_of(earlier));
  put_evidence(details, finding);
  if (!finding.alike.empty()) details["alike"] = finding.alike;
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
