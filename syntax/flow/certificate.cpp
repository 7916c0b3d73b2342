#include "syntax/flow/certificate.h"

#include <fmt/core.h>

#include "syntax/flow/graph_text.h"
#include "syntax/parse_failure.h"

namespace arden::syntax::flow {
namespace {

State read_state(Words& words, const Graph& graph) {
  State state{.node = NodeId{words.id('N', graph.nodes.size())}};
  while (words.has_id('F')) {
    const FlagId flag{words.id('F', graph.flags.size())};
    if (!state.flags.empty() && flag <= state.flags.back().flag) words.fail("flags in ascending order");
    state.flags.push_back({flag, words.number()});
  }
  return state;
}

}  // namespace

std::string to_text(const State& state) {
  std::string text = fmt::format("N{}", index_of(state.node));
  for (const auto& [flag, value] : state.flags) text += fmt::format(" F{} {}", index_of(flag), value);
  return text;
}

std::string to_text(const Certificate& certificate) {
  std::string text = fmt::format("{}\nfunction {}\n", certificate_header, quoted_word(certificate.function));
  text += to_text(certificate.graphs.before, Remarks::without) + to_text(certificate.graphs.after, Remarks::without);
  for (const auto& [before, after] : certificate.pairs) {
    text += fmt::format("pair {} = {}\n", to_text(before), to_text(after));
  }
  return text + "end\n";
}

Result<Certificate> parse_certificate(std::string_view text) {
  return catching_failure([&] {
    Words words(text);
    for (const std::string_view word : {"arden", "flow", "certificate"}) words.expect(word);
    if (!words.take("1")) words.fail("version 1, the only one that this Arden knows");
    words.expect("function");
    Certificate certificate{words.bytes(), {read_graph(words), read_graph(words)}};
    while (words.take("pair")) {
      State before = read_state(words, certificate.graphs.before);
      words.expect("=");
      certificate.pairs.push_back({std::move(before), read_state(words, certificate.graphs.after)});
    }
    words.expect("end");
    words.expect_no_more();
    return certificate;
  });
}

}  // namespace arden::syntax::flow
