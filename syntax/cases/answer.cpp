#include "syntax/cases/answer.h"

#include <fmt/core.h>

#include "syntax/cases/json.h"
#include "syntax/display.h"
#include "syntax/kat/parser.h"
#include "syntax/kat/printer.h"
#include "syntax/parse_failure.h"

namespace arden::syntax {
namespace {

struct NonAnswer {
  const char* field;
  Answer::Status status;
};

constexpr auto non_answers = std::to_array<NonAnswer>({{"unsupported", Answer::Status::unsupported},
                                                       {"undecided", Answer::Status::undecided},
                                                       {"broken", Answer::Status::broken},
                                                       {"error", Answer::Status::error}});

// The field that an answer stands under, for each shape of value in order.
constexpr auto value_fields = std::to_array<const char*>({"answer", "matches", "matched"});

void read_witness(const Json& json, Answer& answer) {
  const auto witness = json.find("witness");
  if (witness != json.end() && witness->is_null()) return;
  if (witness == json.end() || !witness->is_object()) {
    answer.word = get_bytes(json, "witness");
    return;
  }
  GuardedString guarded;
  witness->at("atoms").get_to(guarded.atoms);
  witness->at("actions").get_to(guarded.actions);
  if (guarded.atoms.size() != guarded.actions.size() + 1) fail_at(0, 0, "a witness has one more atom than actions");
  answer.guarded_string = std::move(guarded);
}

void read_evidence(const Json& json, Answer& answer) {
  read_witness(json, answer);
  if (const std::optional<std::string> side = get_bytes(json, "accepted_by")) {
    if (side != "left" && side != "right") fail_at(0, 0, R"("accepted_by" must be "left" or "right")");
    answer.accepted_by = side == "left" ? Side::left : Side::right;
  }
  if (const auto read = json.find("read"); read != json.end() && !read->is_null()) {
    if (!read->is_number_unsigned()) fail_at(0, 0, R"("read" must be a count)");
    answer.read = read->get<std::uint64_t>();
  }
  // An engine of protocol 1 may use this name for a remark of its own.
  if (const auto start = json.find("start"); start != json.end() && start->is_number_unsigned()) {
    start->get_to(answer.start);
  }
  if (const std::optional<std::string> formula = get_bytes(json, "atom_formula")) {
    Result<Condition> atoms = parse_condition(*formula);
    if (!atoms) fail_at(0, 0, R"("atom_formula" must be a KAT test)");
    answer.atoms = *std::move(atoms);
  }
  answer.certificate = get_bytes(json, "certificate").value_or("");
}

Answer answer_from(const Json& json) {
  for (std::size_t shape = 0; shape < value_fields.size(); ++shape) {
    const auto value = json.find(value_fields[shape]);
    // An engine of protocol 1 may use the later names for remarks of its own.
    if (value == json.end() || (shape > 0 && !value->is_array())) continue;
    Answer answer = Answer::of(value_from(*value, static_cast<Value::Shape>(shape), value_fields[shape]));
    try {
      read_evidence(json, answer);
    } catch (const Json::exception&) {
      fail_at(0, 0, R"(a guarded string is {"atoms": [[TEST, ...], ...], "actions": [ACTION, ...]})");
    }
    return answer;
  }
  for (const auto& [field, status] : non_answers) {
    if (std::optional<std::string> reason = get_bytes(json, field)) return {status, *std::move(reason)};
  }
  // The echo of a case about an input is no answer.
  if (std::optional<std::string> pattern = get_bytes(json, "pattern"); pattern && !json.contains("input")) {
    return {.status = Answer::Status::yes,
            .pattern = std::move(pattern),
            .keeps = sameness_named(get_bytes(json, "as").value_or(""))};
  }
  fail_at(0, 0, R"(expected "answer", "matches", "matched", "pattern", "unsupported", "undecided" or "error")");
}

}  // namespace

Answer Answer::of(Value value) {
  Answer answer{.status = value.is_yes() ? Status::yes : Status::no};
  if (value.shape() != Value::Shape::yes_or_no) answer.list = std::move(value);
  return answer;
}

Answer Answer::refusal(const Error& error, const Case& question) {
  if (error.cause == Error::Cause::unsupported) return unsupported(error.message);
  if (error.cause == Error::Cause::exhausted) return undecided(error.message);
  const std::vector<CaseText> texts = texts_in(question);
  if (error.text >= texts.size()) return {.status = Status::error, .reason = error.message};
  const auto& [field, text, place_in_list] = texts[error.text];
  std::string place = field->place != nullptr ? field->place : "";
  if (place_in_list > 0) place += fmt::format(" {}", place_in_list);
  return {.status = Status::error, .reason = place + (place.empty() ? "" : ", ") + brief_message(error, *text)};
}

Json json_of(const Answer& answer) {
  Json json = Json::object();
  for (const auto& [field, status] : non_answers) {
    if (answer.status == status) json[field] = answer.reason;
  }
  if (!answer.decided()) return json;
  if (answer.pattern) {
    put_bytes(json, "pattern", *answer.pattern);
    if (answer.keeps) json["as"] = name_of(*answer.keeps);
    return json;
  }
  json[value_fields.at(static_cast<std::size_t>(answer.value().shape()))] = json_of(answer.value());
  if (answer.word) put_bytes(json, "witness", *answer.word);
  if (answer.start > 0) json["start"] = answer.start;
  if (answer.guarded_string) {
    json["witness"]["atoms"] = answer.guarded_string->atoms;
    json["witness"]["actions"] = answer.guarded_string->actions;
  }
  if (answer.accepted_by) json["accepted_by"] = answer.accepted_by == Side::left ? "left" : "right";
  if (answer.read) json["read"] = *answer.read;
  if (answer.atoms) json["atom_formula"] = to_text(*answer.atoms);
  if (!answer.certificate.empty()) json["certificate"] = answer.certificate;
  return json;
}

std::string to_json(const Answer& answer) { return json_text(json_of(answer)); }

Result<Answer> parse_answer(std::string_view line) {
  const Result<Json> json = parse_json_object(line);
  if (!json) return tl::unexpected(json.error());
  return catching_failure([&] { return answer_from(*json); });
}

}  // namespace arden::syntax
