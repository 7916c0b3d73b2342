#include "fuzz/judge/finding.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <bit>
#include <tuple>

#include "syntax/cases/json.h"
#include "syntax/parse_failure.h"

namespace arden::fuzz {
namespace {

constexpr auto fault_names = std::to_array<std::string_view>(
    {"wrong-yes", "wrong-no", "bad-evidence", "refuses-valid", "accepts-invalid", "broken", "reference"});
constexpr auto status_names = std::to_array<std::string_view>({"new", "known", "fixed", "returned"});

template <class Enumeration, class Names>
Enumeration value_named(const Names& names, const std::string& name) {
  const auto place = std::ranges::find(names, name);
  if (place == names.end()) syntax::fail_at(0, 0, R"(a value in "finding" is not one that this version knows)");
  return static_cast<Enumeration>(place - names.begin());
}

void read_details(const syntax::Json& details, Finding& finding) {
  finding.engine = details.at("engine");
  finding.fault = value_named<Fault>(fault_names, details.at("fault"));
  finding.reason = details.value("reason", "");
  finding.minimal = details.value("minimal", false);
  finding.sanitized = details.value("sanitized", false);
  finding.status = value_named<Finding::Status>(status_names, details.value("status", "new"));
  finding.count = details.value("count", std::uint64_t{1});
  finding.first_seen = details.value("first_seen", "");
  for (const syntax::Json& earlier : details.value("after", syntax::Json::array())) {
    finding.after.push_back(syntax::case_from(earlier));
  }
}

}  // namespace

std::string_view name_of(Fault fault) { return fault_names[static_cast<std::size_t>(fault)]; }
std::string_view name_of(Finding::Status status) { return status_names[static_cast<std::size_t>(status)]; }

Kind kind_for_grouping(Kind kind) {
  if (kind == Kind::search) return Kind::match;
  return kind == Kind::subset ? Kind::equiv : kind;
}

std::string Finding::group() const {
  std::string key = fmt::format("{} {}", engine, name_of(fault));
  if (!raw_target.empty()) return fmt::format("{} {} {}", key, raw_target, reason);
  key += fmt::format(" {}", name_of(kind_for_grouping(question.kind)));
  if (fault == Fault::broken) return fmt::format("{} {}", key, reason);
  if (!after.empty()) return key + " stateful";
  for (const Feature feature : domain_of(question.kind).features_of(question).list()) {
    key += fmt::format(" {}", name_of(feature));
  }
  return fmt::format("{} size-{}", key, std::bit_width(size_of(question) / 32) / 2);
}

bool Finding::is_simpler_than(const Finding& other) const {
  const auto rank = [](const Finding& each) {
    return std::tuple(!each.minimal, each.after.size(), size_of(each.question), to_json(each.question));
  };
  return rank(*this) < rank(other);
}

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
  if (finding.sanitized) details["sanitized"] = true;
  if (!finding.first_seen.empty()) details["first_seen"] = finding.first_seen;
  for (const Case& earlier : finding.after) details["after"].push_back(syntax::json_of(earlier));
}

Finding finding_from(const syntax::Json& json) {
  Finding finding;
  if (syntax::get_bytes(json, "kind") == "raw") {
    finding.raw_target = syntax::get_bytes(json, "target").value_or("");
    finding.question = {.kind = Kind::sentence, .input = syntax::get_bytes(json, "input").value_or("")};
    if (finding.raw_target.empty()) syntax::fail_at(0, 0, R"(a case of kind raw needs "target")");
  } else {
    finding.question = syntax::case_from(json);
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
  return syntax::parse_case(line).map([](Case question) { return Finding{std::move(question)}; });
}

bool add_to_groups(std::vector<Finding>& groups, const Finding& finding) {
  const std::string key = finding.group();
  const auto group = std::ranges::find_if(groups, [&](const Finding& each) {
    return each.engine == finding.engine && each.fault == finding.fault && each.group() == key;
  });
  if (group == groups.end()) {
    groups.push_back(finding);
    return true;
  }
  Finding merged = finding.is_simpler_than(*group) ? finding : *group;
  merged.status = group->status;
  merged.first_seen = group->first_seen;
  merged.count = group->count + finding.count;
  *group = std::move(merged);
  return false;
}

}  // namespace arden::fuzz
