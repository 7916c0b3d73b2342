#include "reference/checks/pattern_certificate.h"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <set>
#include <utility>

#include "reference/regex/decide.h"
#include "reference/regex/dfa.h"
#include "reference/regex/partition.h"
#include "reference/regex/text.h"
#include "reference/regex/walk.h"
#include "syntax/display.h"
#include "syntax/regex/parser.h"
#include "syntax/utf8.h"

namespace arden::reference {
namespace {

using PatternPair = syntax::PatternCertificate::Pair;
using PatternEdge = syntax::PatternCertificate::Edge;

// Where a code point without an edge leads: neither side accepts anything from there.
constexpr syntax::StateNumber no_pair{0xFFFF'FFFF};

Check check_each_pair(const syntax::PatternCertificate& certificate) {
  if (certificate.pairs.empty()) return Check::invalid("the certificate has no pairs");
  const bool must_be_equal = certificate.relation == syntax::PatternCertificate::Relation::equal;
  for (std::size_t number = 0; number < certificate.pairs.size(); ++number) {
    const PatternPair& pair = certificate.pairs[number];
    if (pair.left_accepts != pair.right_accepts && (pair.left_accepts || must_be_equal)) {
      return Check::invalid(
          fmt::format("in pair {} only the {} side accepts", number, pair.left_accepts ? "left" : "right"));
    }
    char32_t unused = 0;
    for (const PatternEdge& edge : pair.edges) {
      if (edge.on.first < unused || edge.on.last < edge.on.first || edge.on.last > syntax::max_code_point) {
        return Check::invalid(fmt::format("the edges of pair {} are not ascending ranges of code points", number));
      }
      if (regex::index_of(edge.to) >= certificate.pairs.size()) {
        return Check::invalid(fmt::format("an edge of pair {} leads to a pair that is not listed", number));
      }
      unused = edge.on.last + 1;
    }
  }
  return Check::valid();
}

syntax::StateNumber successor_of(const PatternPair& pair, regex::Letter c) {
  const auto edge = std::ranges::lower_bound(pair.edges, c, {}, [](const PatternEdge& e) { return e.on.last; });
  return edge != pair.edges.end() && edge->on.first <= c ? edge->to : no_pair;
}

// From each of these characters up to the next, neither the pair nor the pattern tells any two apart.
regex::Word characters_to_try(const PatternPair& pair, const regex::Partition& partition) {
  regex::Word firsts;
  for (const auto& [first, letter] : partition.runs()) firsts += first;
  for (const PatternEdge& edge : pair.edges) firsts += {edge.on.first, static_cast<char32_t>(edge.on.last + 1)};
  std::erase_if(firsts, [](regex::Letter c) { return !regex::is_character(c); });
  spend(firsts.size());
  return firsts;
}

// Walks the certificate beside the reference's own automaton for one side.
Check check_one_side(const syntax::PatternCertificate& certificate, Side side) {
  const char* name = side == Side::left ? "left" : "right";
  const std::string& text = side == Side::left ? certificate.left : certificate.right;
  const Result<syntax::Pattern> pattern = syntax::parse_pattern(text);
  if (!pattern)
    return Check::invalid(fmt::format("the {} pattern: {}", name, syntax::brief_message(pattern.error(), text)));

  const regex::Partition partition({*pattern});
  const auto nfa = regex::automaton_of(*pattern, syntax::Scope::whole, partition.alphabet());
  regex::SubsetAutomaton dfa(*nfa);
  const PatternPair nowhere;
  regex::Walk<std::pair<syntax::StateNumber, regex::DfaState>, regex::Word> walk({{}, regex::DfaState::start});
  while (const auto place = walk.visit_next()) {
    const auto [number, state] = *place;
    const PatternPair& pair = number == no_pair ? nowhere : certificate.pairs[regex::index_of(number)];
    const bool claimed = side == Side::left ? pair.left_accepts : pair.right_accepts;
    if (claimed != dfa.is_accepting(state)) {
      return Check::invalid(fmt::format("the {} pattern {} {}, and the certificate says otherwise", name,
                                        claimed ? "rejects" : "accepts",
                                        syntax::in_quotes(regex::encode(walk.path()))));
    }
    std::set<std::pair<syntax::StateNumber, regex::Letter>> tried;
    for (const regex::Letter c : characters_to_try(pair, partition)) {
      const syntax::StateNumber next = successor_of(pair, c);
      const regex::Letter letter = partition.representative_of(c);
      if (tried.insert({next, letter}).second) walk.reach(c, {next, dfa.next(state, letter)});
    }
  }
  return Check::valid();
}

}  // namespace

Check check_pattern_certificate(const syntax::PatternCertificate& certificate) {
  Check check = check_each_pair(certificate);
  for (const Side side : {Side::left, Side::right}) {
    if (check.is_valid()) check = check_one_side(certificate, side);
  }
  return check;
}

}  // namespace arden::reference
