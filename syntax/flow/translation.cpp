#include "syntax/flow/translation.h"

#include <fmt/core.h>

#include <algorithm>
#include <ctime>

#include "syntax/flow/graph_text.h"
#include "syntax/parse_failure.h"

namespace arden::syntax::flow {
namespace {

std::string graphs_text(const Both<Graph>& graphs) {
  return to_text(graphs.before, Remarks::with) + to_text(graphs.after, Remarks::with);
}

Translation read_translation(Words& words) {
  Translation translation{.name = words.bytes(), .time = std::chrono::microseconds(words.number())};
  if (words.take("obstacle")) {
    translation.obstacle = {static_cast<Verdict>(words.one_of(verdict_names)), words.bytes(), words.count(),
                            words.bytes()};
    return translation;
  }
  translation.exact = {read_graph(words), read_graph(words)};
  if (words.take("coarse")) translation.coarse = {read_graph(words), read_graph(words)};
  return translation;
}

}  // namespace

std::chrono::microseconds processor_time() {
  static_assert(CLOCKS_PER_SEC == std::micro::den);
  return std::chrono::microseconds(std::clock());
}

std::string to_text(const Request& request) {
  std::string text;
  for (const Source* source : {&request.sources.before, &request.sources.after}) {
    text += fmt::format("{} {} ", quoted_word(source->path), quoted_word(source->text));
  }
  if (request.function) text += " function " + quoted_word(*request.function);
  if (request.compile_commands) text += " commands " + quoted_word(*request.compile_commands);
  for (const std::string& flag : request.flags) text += " flag " + quoted_word(flag);
  return text;
}

Result<Request> parse_request(std::string_view text) {
  return catching_failure([&] {
    Words words(text);
    Request request{.sources = {{words.bytes(), words.bytes()}, {words.bytes(), words.bytes()}}};
    if (words.take("function")) request.function = words.bytes();
    if (words.take("commands")) request.compile_commands = words.bytes();
    while (words.take("flag")) request.flags.push_back(words.bytes());
    words.expect_no_more();
    return request;
  });
}

std::string to_text(const Reply& reply) {
  if (!reply) return fmt::format("error {}", quoted_word(reply.error().message));
  std::string text;
  for (const Translation& translation : *reply) {
    text += fmt::format("function {} {}\n", quoted_word(translation.name), translation.time.count());
    if (const auto& obstacle = translation.obstacle) {
      text += fmt::format("obstacle {} {} {} {}\n", name_of(obstacle->verdict), quoted_word(obstacle->file),
                          obstacle->line, quoted_word(obstacle->reason));
      continue;
    }
    text += graphs_text(translation.exact);
    if (translation.coarse) text += "coarse\n" + graphs_text(*translation.coarse);
  }
  std::ranges::replace(text, '\n', ' ');
  return text + "end";
}

Reply parse_reply(std::string_view text) {
  return catching_failure([&] {
    Words words(text);
    if (words.take("error")) fail_at(0, 0, words.bytes());
    std::vector<Translation> translations;
    while (words.take("function")) translations.push_back(read_translation(words));
    words.expect("end");
    return translations;
  });
}

}  // namespace arden::syntax::flow
