#include "optimized/regex/draw.h"

#include <fmt/core.h>

#include <map>

#include "optimized/regex/automata/dfa.h"
#include "syntax/display.h"
#include "syntax/utf8.h"

namespace arden::regex {
namespace {

constexpr std::size_t max_drawn_ranges = 8;
constexpr std::size_t max_drawing_work = 40'000'000;

std::string character_label(char32_t character) {
  if (character == ' ') return "␣";
  if (character > 0x2FFF) return fmt::format("\\x{{{:X}}}", std::uint32_t{character});
  std::string text = std::u32string_view(U"\\[]^-").find(character) != std::u32string_view::npos ? "\\" : "";
  syntax::append_utf8(text, character);
  return syntax::printable(text);
}

std::string set_label(const CharSet& set) {
  const bool negated = set.contains(syntax::max_code_point);
  const std::vector<Range> ranges = negated ? set.complement().ranges() : set.ranges();
  if (ranges.empty()) return negated ? "any" : "none";
  if (!negated && ranges.size() == 1 && ranges[0].first == ranges[0].last) return character_label(ranges[0].first);
  std::string label = negated ? "[^" : "[";
  for (const Range range : std::span(ranges).first(std::min(ranges.size(), max_drawn_ranges))) {
    label += character_label(range.first);
    if (range.last > range.first) label += (range.last > range.first + 1 ? "-" : "") + character_label(range.last);
  }
  return label + (ranges.size() > max_drawn_ranges ? "…]" : "]");
}

std::string look_label(Look look) {
  constexpr std::string_view labels[] = {"\\A", "\\z", "(?m:^)", "(?m:$)", "\\b", "\\B"};
  int kind = 0;
  while (look_of(static_cast<syntax::Assertion::Kind>(kind)) != look) ++kind;
  return std::string(labels[kind]);
}

class Graph {
 public:
  explicit Graph(std::size_t start) : body_(fmt::format("  start -> {};\n", start)) {}

  void state(std::size_t number, bool accepting) {
    ++states_;
    body_ += fmt::format("  {}{};\n", number, accepting ? " [shape=doublecircle]" : "");
  }

  void edge(std::size_t from, std::size_t to, std::string_view label) {
    body_ += fmt::format("  {} -> {} [label=\"", from, to);
    for (const char byte : label)
      body_ += byte == '&' ? "&amp;" : byte == '"' || byte == '\\' ? std::string{'\\', byte} : std::string{byte};
    body_ += "\"];\n";
  }

  Drawing finish() const {
    return {"digraph {\n  rankdir=LR;\n  node [shape=circle];\n  start [shape=point];\n" + body_ + "}\n", states_};
  }

 private:
  std::string body_;
  std::size_t states_ = 0;
};

tl::unexpected<Error> too_large_to_draw() {
  return tl::unexpected(
      Error{Error::Cause::exhausted,
            fmt::format("the automaton is too large to draw: the limit is {} states", max_drawn_states)});
}

// Its classes are the letters.
std::optional<Dfa> dfa_over_letters(const Nfa& nfa) {
  Subsets subsets(nfa);
  std::vector<SubsetId> states = {subsets.start()};
  std::map<SubsetId, DfaState> numbers = {{states.front(), 0}};
  std::vector<std::vector<DfaState>> columns(nfa.alphabet.size() - 1);
  Dfa dfa{.classes = {.count = columns.size()}};
  for (std::size_t state = 0; state < states.size(); ++state) {
    dfa.accepting.push_back(subsets.accepts(states[state]));
    for (std::size_t letter = 0; letter < columns.size(); ++letter) {
      const auto [known, is_new] =
          numbers.try_emplace(subsets.step(states[state], static_cast<Letter>(letter)), states.size());
      if (is_new) states.push_back(known->first);
      if (states.size() > max_dfa_states || subsets.work() > max_drawing_work) return std::nullopt;
      columns[letter].push_back(known->second);
    }
  }
  for (const std::vector<DfaState>& column : columns) dfa.next.insert(dfa.next.end(), column.begin(), column.end());
  return minimized(dfa);
}

}  // namespace

Result<Drawing> draw_nfa(std::string_view pattern) {
  const Result<Nfa> nfa = Nfa::compile({&pattern, 1}, Scope::whole);
  if (!nfa) return tl::unexpected(nfa.error());
  if (nfa->nodes.size() > max_drawn_states) return too_large_to_draw();
  // Nodes are built from the end, and read better numbered from the start.
  const auto number = [&](NodeId id) { return nfa->nodes.size() - 1 - static_cast<std::size_t>(id); };
  Graph graph(number(nfa->starts.front()));
  for (std::size_t from = 0; from < nfa->nodes.size(); ++from) {
    const Node& node = nfa->nodes.rbegin()[from];
    graph.state(from, node.kind == Node::Kind::accept);
    if (node.kind == Node::Kind::accept) continue;
    const std::string label = node.kind == Node::Kind::fork   ? "ε"
                              : node.kind == Node::Kind::look ? look_label(node.look)
                                                              : set_label(nfa->source[node.set]);
    graph.edge(from, number(node.next), label);
    if (node.kind == Node::Kind::fork || node.kind == Node::Kind::read_or_skip)
      graph.edge(from, number(node.other), "ε");
  }
  return graph.finish();
}

Result<Drawing> draw_dfa(std::string_view pattern) {
  const Result<Nfa> nfa = Nfa::compile({&pattern, 1}, Scope::whole);
  if (!nfa) return tl::unexpected(nfa.error());
  const std::optional<Dfa> dfa = dfa_over_letters(*nfa);
  if (!dfa || dfa->size() > max_drawn_states) return too_large_to_draw();
  std::size_t dead = 0;
  while (dead < dfa->size() && (dfa->accepting[dead] || !dfa->is_sink(dead))) ++dead;
  const auto number = [&](std::size_t state) { return state > dead ? state - 1 : state; };
  const std::vector<CharSet> members = nfa->alphabet.members();
  Graph graph(0);
  for (std::size_t state = 0; state < dfa->size(); ++state) {
    if (state == dead && state != 0) continue;
    graph.state(number(state), dfa->accepting[state]);
    std::map<DfaState, CharSet> edges;
    for (std::size_t letter = 0; letter < members.size(); ++letter) {
      if (const DfaState to = dfa->column(letter)[state]; to != dead) edges[to].add(members[letter]);
    }
    for (auto& [to, characters] : edges) {
      characters.normalize();
      graph.edge(number(state), number(to), set_label(characters));
    }
  }
  return graph.finish();
}

}  // namespace arden::regex
