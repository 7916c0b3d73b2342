#include "fuzz/engines/protocol/serve.h"

#include <fmt/core.h>

#include <iostream>

#include "fuzz/kinds/table.h"
#include "syntax/cases/json.h"
#include "syntax/display.h"
#include "syntax/parse_failure.h"
#include "syntax/text_file.h"

namespace arden::fuzz {
namespace {

Answer answer_line(std::string_view line, Engine& engine, const EngineEntry& entry) {
  const Result<syntax::Json> json = syntax::parse_json_object(line);
  const Result<Case> question =
      json ? syntax::catching_failure([&] { return syntax::case_from(*json, all_kinds()); }) : parse_case(line);
  if (!question) {
    const Error& error = question.error();
    return {.status = Answer::Status::error, .reason = json ? error.message : syntax::brief_message(error, line)};
  }
  if (!entry.kinds.contains(question->kind))
    return Answer::unsupported(fmt::format("kind {}", name_of(question->kind)));
  if (!entry.takes(*question)) return Answer::unsupported(fmt::format("flavor {}", name_of(question->flavor)));
  if (entry.features != Features::all()) {
    const Features lacking = domain_of(question->kind).features_of(*question).without(entry.features);
    if (!lacking.empty()) return Answer::unsupported(std::string(name_of(lacking.list().front())));
  }
  const auto asks = [&](const char* field) { return json && json->contains(field) && json->at(field) == true; };
  return engine.answer(*question, {.certificate = asks("certificate"), .quick = asks("quick")});
}

}  // namespace

void serve(const EngineEntry& entry) {
  std::ios::sync_with_stdio(false);
  const std::unique_ptr<Engine> engine = entry.create();
  for (std::string line; std::cout && std::getline(std::cin, line);) {
    if (syntax::trim_blanks(line).empty()) continue;
    std::cout << to_json(answer_line(line, *engine, entry)) << '\n' << std::flush;
  }
}

}  // namespace arden::fuzz
