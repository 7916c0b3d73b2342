#include "reference/matching/meaning.h"

#include <algorithm>
#include <string>

#include "reference/budget.h"
#include "reference/matching/letters.h"
#include "reference/matching/lines.h"

namespace arden::reference::matching {
namespace {

// \R
Term line_break(const Rules& rules) {
  const Term pair(Sequence{}, {Term(Character{one_of(R"([\r])")}), Term(Character{one_of(R"([\n])")})});
  const Term either(Alternation{}, {pair, Term(Character{one_of(R"([\n-\r\x85\u2028\u2029])")})});
  return rules.line_break_gives_back ? either : Term(Atomic{}, either);
}

// \X, by the regular expression of UAX 29, table 1c.
Term grapheme() {
  const auto set = [](std::string_view members) { return Term(Character{one_of(members)}); };
  const auto of = [&](const std::string& kind) { return set("\\p{GCB=" + kind + "}"); };
  const auto all = [](std::vector<Term> parts) { return Term(Sequence{}, std::move(parts)); };
  const auto any = [](std::vector<Term> parts) { return Term(Alternation{}, std::move(parts)); };
  const auto star = [](Term x) { return Term(Repeat{.lo = 0}, std::move(x)); };
  const auto plus = [](Term x) { return Term(Repeat{.lo = 1}, std::move(x)); };

  const Term vowels = any({plus(of("V")), all({of("LV"), star(of("V"))}), of("LVT")});
  const Term syllable = any({all({star(of("L")), vowels, star(of("T"))}), plus(of("L")), plus(of("T"))});
  const Term picture = set(R"(\p{Extended_Pictographic})");
  const Term pictures = all({picture, star(all({star(of("Extend")), of("ZWJ"), picture}))});
  const Term core = any({syllable, all({of("RI"), of("RI")}), pictures, set(R"([^\p{GCB=CN}\r\n])")});
  const Term marks = star(set(R"([\p{GCB=Extend}\p{GCB=ZWJ}\p{GCB=SpacingMark}])"));
  return {Atomic{}, any({all({of("CR"), of("LF")}), set(R"([\p{GCB=CN}\r\n])"), all({star(of("PP")), core, marks})})};
}

class Meaning {
 public:
  explicit Meaning(const Rules& rules) : rules_(rules) {}

  // clang-format off
  Term of(const syntax::Pattern& pattern, Direction direction) {
    spend();
    const auto character = [&](const auto& leaf) { return Term(Character{test_of(leaf, rules_), direction}); };
    return syntax::visit(pattern,
        [&](const syntax::EmptyWord&) { return Term(Sequence{}); },
        [&](const syntax::Literal& literal) { return character(literal); },
        [&](const syntax::Dot& dot) { return character(dot); },
        [&](const syntax::CharClass& set) { return character(set); },
        [&](const syntax::ClassOperation& operation) { return character(operation); },
        [&](const syntax::Assertion& a) { return assertion(a); },
        [&](const syntax::Backreference& reference) { return backreference(reference, direction); },
        [&](const syntax::LineBreak&) { return line_break(rules_); },
        [&](const syntax::Grapheme&) { return grapheme(); },
        [&](const syntax::Concatenation& c) { return sequence(c, direction); },
        [&](const syntax::Alternation& a) { return Term(Alternation{}, of_each(a.choices, direction)); },
        [&](const syntax::Repeat& r) { return repeat(r, direction); },
        [&](const syntax::Capture& capture) { return group(capture, direction); },
        [&](const syntax::BranchReset& reset) { return of(reset.body, direction); },
        [&](const syntax::Atomic& atomic) { return Term(Atomic{}, of(atomic.body, direction)); },
        [&](const syntax::LookAround& around) { return look(around); });
  }
  // clang-format on

 private:
  std::vector<Term> of_each(const std::vector<syntax::Pattern>& patterns, Direction direction) {
    std::vector<Term> terms;
    terms.reserve(patterns.size());
    for (const syntax::Pattern& pattern : patterns) terms.push_back(of(pattern, direction));
    return terms;
  }

  Term assertion(const syntax::Assertion& a) const {
    return Term(Assertion{test_of(a, rules_), a.kind == syntax::Assertion::Kind::search_start});
  }

  Term backreference(const syntax::Backreference& written, Direction direction) const {
    Backreference reference{.folding = folding_of(written.fold_case, written.folding, rules_), .direction = direction};
    for (const std::uint32_t number : written.groups) reference.groups.push_back(GroupId{number});
    return Term(std::move(reference));
  }

  Term sequence(const syntax::Concatenation& concatenation, Direction direction) {
    std::vector<Term> parts = of_each(concatenation.parts, direction);
    if (direction == Direction::leftwards) std::ranges::reverse(parts);
    return Term(Sequence{}, std::move(parts));
  }

  Term repeat(const syntax::Repeat& r, Direction direction) {
    Term x = of(r.body, direction);
    if (rules_.order == Order::choices && r.min == 0 && !r.max && x.least == 0) {
      return {Repeat{0, 1, r.lazy}, Term(Repeat{1, std::nullopt, r.lazy}, std::move(x))};
    }
    return {Repeat{r.min, r.max, r.lazy}, std::move(x)};
  }

  // A tree that was built by hand has no numbers.
  Term group(const syntax::Capture& capture, Direction direction) {
    const std::uint32_t number = capture.number != 0 ? capture.number : ++unnumbered_groups_;
    return {Group{GroupId{number}}, of(capture.body, direction)};
  }

  Term look(const syntax::LookAround& around) {
    const Look form{around.negated, around.behind, around.behind && !rules_.looks_behind_leftwards};
    const auto* branches = around.body.as<syntax::Alternation>();
    if (form.steps_back && branches != nullptr && !around.enclosed) {
      return Term(form, of_each(branches->choices, Direction::rightwards));
    }
    return {form, of(around.body, form.behind && !form.steps_back ? Direction::leftwards : Direction::rightwards)};
  }

  const Rules& rules_;
  std::uint32_t unnumbered_groups_ = 0;
};

// (?:x (?:x ...)?)?
Term optional_copies(const Term& x, std::uint32_t copies, bool lazy) {
  spend();
  std::vector<Term> parts;
  parts.push_back(written_out(x));
  if (copies > 1) parts.push_back(optional_copies(x, copies - 1, lazy));
  return {Repeat{0, 1, lazy}, Term(Sequence{}, std::move(parts))};
}

}  // namespace

Term term_of(const syntax::Pattern& pattern, const Rules& rules) {
  return Meaning(rules).of(pattern, Direction::rightwards);
}

Term written_out(const Term& term) {
  spend();
  std::vector<Term> parts;
  const auto* repeat = term.as<Repeat>();
  if (repeat == nullptr || (!repeat->hi && repeat->lo <= 1)) {
    for (const Term& part : term.parts) parts.push_back(written_out(part));
    return Term(term.form, std::move(parts));
  }
  const auto [lo, hi, lazy] = *repeat;
  for (std::uint32_t copy = hi ? 0 : 1; copy < lo; ++copy) parts.push_back(written_out(term.body()));
  if (!hi) parts.emplace_back(Repeat{1, std::nullopt, lazy}, written_out(term.body()));
  if (hi && *hi > lo) parts.push_back(optional_copies(term.body(), *hi - lo, lazy));
  return Term(Sequence{}, std::move(parts));
}

}  // namespace arden::reference::matching
