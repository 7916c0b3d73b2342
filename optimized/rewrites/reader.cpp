#include "optimized/rewrites/reader.h"

namespace arden::rewrites {
namespace {

class Reader {
 public:
  Reader(bool keeps_groups, Terms& terms) : keeps_groups_(keeps_groups), terms_(terms) {}

  // clang-format off
  TermId read(const syntax::Pattern& pattern) {
    return syntax::visit(pattern,
        [&](const syntax::EmptyWord&) { return terms_.sequence({}); },
        [&](const syntax::Assertion& a) { return terms_.ahead(condition(a)); },
        [&](const syntax::Concatenation& c) { return terms_.sequence(read_each(c.parts)); },
        [&](const syntax::Alternation& a) { return terms_.choice(read_each(a.choices)); },
        [&](const syntax::Repeat& r) { return terms_.repeat(read(r.body), r.min, r.max.value_or(endless), r.lazy); },
        [&](const syntax::Capture& c) { return keeps_groups_ ? terms_.group(c.number, read(c.body)) : read(c.body); },
        [&](const syntax::BranchReset& reset) { return read(reset.body); },
        [&](const syntax::Atomic& a) { return atomic(read(a.body)); },
        [&](const syntax::LookAround& around) { return look(around); },
        [&](const syntax::LineBreak&) { return line_break(); },
        [&](const syntax::Grapheme&) { return grapheme(); },
        [&](const syntax::Backreference&) -> TermId { throw GivenUp("a backreference"); },
        [&](const auto& leaf) { return one_of(members_of(leaf, terms_.flavor())); });
  }
  // clang-format on

 private:
  std::vector<TermId> read_each(const std::vector<syntax::Pattern>& patterns) {
    std::vector<TermId> parts;
    parts.reserve(patterns.size());
    for (const syntax::Pattern& pattern : patterns) parts.push_back(read(pattern));
    return parts;
  }

  TermId one_of(CharSet members) { return terms_.character(terms_.set(std::move(members))); }
  TermId atomic(TermId body) { return terms_.make({.kind = Term::Kind::atomic, .parts = {body}}); }
  TermId behind(std::vector<TermId> branches, bool negated) {
    return terms_.make({.kind = Term::Kind::behind, .negated = negated, .parts = std::move(branches)});
  }
  TermId cr_lf() { return terms_.sequence({one_of(set_of(U"\r")), one_of(set_of(U"\n"))}); }

  TermId look(const syntax::LookAround& around) {
    if (!around.behind) return terms_.ahead(read(around.body), around.negated);
    const auto* branches = around.body.as<syntax::Alternation>();
    return behind(
        branches != nullptr && !around.enclosed ? read_each(branches->choices) : std::vector{read(around.body)},
        around.negated);
  }

  // A term that has a result just where the assertion holds.
  TermId condition(const syntax::Assertion& assertion) {
    using enum syntax::Assertion::Kind;
    switch (assertion.kind) {
      case search_start:
        return terms_.variable(Variable::anchor);
      case text_start:
        return at_start();
      case text_end:
        return assertion.escaped || terms_.habits().dollar_is_end ? terms_.at_end() : line_condition(assertion);
      case last_line_end:
        return terms_.habits().capital_z_is_end ? terms_.at_end() : line_condition(assertion);
      case line_start:
      case line_end:
        return line_condition(assertion);
      default:
        return word_condition(assertion);
    }
  }

  TermId at_start() { return behind({terms_.character(terms_.any_character())}, true); }

  TermId line_condition(const syntax::Assertion& assertion) {
    const Habits& habits = terms_.habits();
    const bool has_pairs = assertion.line_ends == syntax::LineEnds::crlf ||
                           (assertion.line_ends == syntax::LineEnds::usual && habits.pairs_terminate);
    const TermId terminator = one_of(terminators_of(assertion.line_ends, terms_.flavor()));
    const TermId splits_no_pair =
        has_pairs ? terms_.ahead(terms_.sequence({behind({one_of(set_of(U"\r"))}, false), one_of(set_of(U"\n"))}), true)
                  : terms_.sequence({});
    if (assertion.kind == syntax::Assertion::Kind::line_start) {
      const TermId before_more = terms_.ahead(terms_.at_end(), true);
      const auto unless = [&](bool may_be_last) { return may_be_last ? terms_.sequence({}) : before_more; };
      return terms_.choice({terms_.sequence({at_start(), unless(habits.last_line_start != LastLineStart::none)}),
                            terms_.sequence({behind({terminator}, false), splits_no_pair,
                                             unless(habits.last_line_start == LastLineStart::after_terminator)})});
    }
    const TermId rest =
        assertion.kind == syntax::Assertion::Kind::line_end
            ? terminator
            : terms_.sequence({has_pairs ? terms_.choice({cr_lf(), terminator}) : terminator, terms_.at_end()});
    return terms_.choice({terms_.at_end(), terms_.sequence({splits_no_pair, rest})});
  }

  TermId word_condition(const syntax::Assertion& assertion) {
    using enum syntax::Assertion::Kind;
    const TermId word = one_of(word_members_of(assertion, terms_.flavor()));
    const auto between = [&](bool before, bool after) {
      return terms_.sequence({behind({word}, !before), terms_.ahead(word, !after)});
    };
    if (assertion.kind == word_boundary) return terms_.choice({between(true, false), between(false, true)});
    if (assertion.kind == not_word_boundary) return terms_.choice({between(true, true), between(false, false)});
    if (assertion.kind == word_start_half) return behind({word}, true);
    if (assertion.kind == word_end_half) return terms_.ahead(word, true);
    return between(assertion.kind == word_end, assertion.kind == word_start);
  }

  TermId line_break() {
    const TermId either = terms_.choice({cr_lf(), one_of(set_of(U"\n\v\f\r\x85\u2028\u2029"))});
    return terms_.habits().line_break_gives_back ? either : atomic(either);
  }

  // Table 1c of UAX 29.
  TermId grapheme() {
    const auto a = [&](std::string_view name) { return one_of(cluster_class(name)); };
    const auto many = [&](TermId body, std::uint32_t least) { return terms_.repeat(body, least, endless); };
    const CharSet controls = united({cluster_class("Control"), set_of(U"\r\n")});
    const TermId picture = a("Extended_Pictographic");
    const TermId flag = a("Regional_Indicator");
    const TermId middle = terms_.choice({many(a("V"), 1), terms_.sequence({a("LV"), many(a("V"), 0)}), a("LVT")});
    const TermId core =
        terms_.choice({terms_.sequence({many(a("L"), 0), middle, many(a("T"), 0)}), many(a("L"), 1), many(a("T"), 1),
                       terms_.sequence({flag, flag}),
                       terms_.sequence({picture, many(terms_.sequence({many(a("Extend"), 0), a("ZWJ"), picture}), 0)}),
                       one_of(controls.complement())});
    const TermId mark = one_of(united({cluster_class("Extend"), cluster_class("ZWJ"), cluster_class("SpacingMark")}));
    return atomic(
        terms_.choice({cr_lf(), one_of(controls), terms_.sequence({many(a("Prepend"), 0), core, many(mark, 0)})}));
  }

  bool keeps_groups_;
  Terms& terms_;
};

}  // namespace

TermId read_term(const syntax::Pattern& pattern, bool keeps_groups, Terms& terms) {
  return Reader(keeps_groups, terms).read(pattern);
}

}  // namespace arden::rewrites
