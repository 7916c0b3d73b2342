// The rules, in the order of docs/matching.md. A new one is a function and a row, as narrow as it can be.
#include "reference/matching/owed/situation.h"

namespace arden::reference::matching {
namespace {

using Written = syntax::Assertion::Kind;

constexpr std::string_view beyond_ascii = R"(\P{ASCII})";

Waiver nothing_if(bool applies) { return {.owed = applies ? Owed::nothing : Owed::everything}; }

Waiver loose(GroupSet groups) {
  const Owed owed = groups.empty() ? Owed::everything : Owed::all_but_loose_groups;
  return {.owed = owed, .loose = std::move(groups)};
}

// The groups of x, but for the one that x itself may be.
GroupSet groups_strictly_in(const Term& x) { return groups_in(x.is<Group>() ? x.body() : x); }

bool has_empty_rounds(const Term& x) { return is_loop(x) && x.body().least == 0; }

Waiver newer(const Situation& s) {
  return {.owed = s.has_note(syntax::VersionNote::Kind::newer) ? Owed::everything_or_refusal : Owed::everything};
}

struct Bulk {
  std::size_t leaves = 0;  // with counts written out
  std::size_t depth = 0;
};

Bulk bulk_of(const Term& x) {
  Bulk bulk{.leaves = x.parts.empty() ? 1U : 0U};
  for (const Term& part : x.parts) {
    const Bulk inner = bulk_of(part);
    bulk = {bulk.leaves + inner.leaves, std::max(bulk.depth, inner.depth + 1)};
  }
  const auto* repeat = x.as<Repeat>();
  const std::size_t copies = repeat == nullptr ? 1 : std::max(repeat->hi.value_or(repeat->lo), 1U);
  return {std::min<std::size_t>(bulk.leaves * copies, endless), bulk.depth};
}

// Each engine has limits on what it compiles, which its builder or its caller may set.
Waiver large(const Situation& s) {
  const Bulk bulk = bulk_of(s.oracle.term());
  const bool is_large = bulk.depth > 100 || bulk.leaves > (s.uses_properties() ? 100 : 1000);
  return {.owed = is_large ? Owed::everything_or_refusal : Owed::everything};
}

// The characters of Unicode 13 whose category, script or case the character database has changed since, up to 17, and
// those whose script extensions it has.
bool asks_of_a_changed_character(const Situation& s) {
  using enum syntax::NamedClass::Family;
  constexpr std::string_view reclassified =
      R"([\u0295\u0363-\u036F\u0C04\u0F82\u0F83\u10FC\u1734\u1DD3-\u1DE6\uAB69\U00011080\U00011081\U0001171E)"
      R"(\U00016FE2\U00016FE3])";
  constexpr std::string_view extended =
      R"([\u00B7\u02BC\u02C7\u02C9-\u02CB\u02CD\u02D7\u02D9\u0300-\u030E\u0310\u0311\u0313\u0323-\u0325\u032D\u032E)"
      R"(\u0330\u0331\u0358\u035E\u0374\u0375\u0589\u0951\u0952\u10FB\u16EB-\u16ED\u1CD3\u1CD5-\u1CD8\u1CE2\u1CE9-\u1CEB)"
      R"(\u1CED\u1CF2\u1DF8\u202F\u204F\u205A\u205D\u2E17\u2E30\u2E31\u2E3C\u2E41\u2FF0-\u2FFB\u3001\u3002\u3008-\u300B)"
      R"(\uA830-\uA835\uA838])";
  return s.has_leaf([&](const Leaf& leaf) {
    if (leaf.named == nullptr || leaf.named->family == perl || !s.uses_properties()) return false;
    return s.input_has(reclassified) || (leaf.named->family == script_extension && s.input_has(extended));
  });
}

Waiver version(const Situation& s) {
  // What ICU has as unassigned, a later version may have assigned.
  constexpr std::string_view recent = R"(\P{Age=13.0})";
  constexpr std::string_view refolded = R"([\u019B\u0264\u0390\u03B0\u1FD3\u1FE3\uFB05\uFB06])";
  // Unicode 15.1 joined consonants into one cluster at these viramas.
  constexpr std::string_view linkers = R"([\u094D\u09CD\u0ACD\u0B4D\u0C4D\u0D4D])";
  const bool has_grapheme = s.has_node([](const syntax::Pattern& x) { return x.is<syntax::Grapheme>(); });
  const Flavor flavor = s.rules.flavor;
  const bool folds_a_property = s.has_leaf([](const Leaf& leaf) {
    using enum syntax::NamedClass::Family;
    return leaf.fold_case && leaf.named != nullptr && leaf.named->family != perl && leaf.named->family != posix;
  });
  return nothing_if(s.has_note(syntax::VersionNote::Kind::changed) || asks_of_a_changed_character(s) ||
                    (folds_a_property && (flavor == Flavor::pcre || flavor == Flavor::js || flavor == Flavor::ruby)) ||
                    (s.uses_properties() && s.input_has(recent)) || (has_grapheme && s.input_has(linkers)) ||
                    (s.folds_case() && (s.input_has(recent) || s.pattern_has(recent) || s.input_has(refolded))));
}

Waiver behind(const Situation& s) {
  return loose(groups_where(s.oracle.term(), [](const Term& x) {
    const auto varies = [&](const Term& branch) {
      return branch.least != branch.most || branch.least != x.body().least;
    };
    return x.is<Look>() && x.as<Look>()->behind && std::ranges::any_of(x.parts, varies);
  }));
}

Waiver stale(const Situation& s) {
  const auto may_be_skipped = [](const Term& x) {
    return x.is<Alternation>() || (x.is<Repeat>() && x.as<Repeat>()->lo == 0) || (x.is<Look>() && x.parts.size() > 1);
  };
  return loose(groups_by(s.oracle.term(), [&](const Term& x) {
    if (x.is<Look>() && x.as<Look>()->negated) return groups_in(x);
    return is_loop(x) ? groups_where(x.body(), may_be_skipped) : GroupSet{};
  }));
}

// By perlretut, \G has full support only at the start of a pattern.
Waiver midway(const Situation& s) {
  const Term* first = &s.oracle.term();
  while (first->is<Group>() || (first->is<Sequence>() && !first->parts.empty())) first = &first->parts.front();
  return nothing_if(std::ranges::any_of(subterms_of(s.oracle.term()), [&](const Term* x) {
    return x != first && x->is<Assertion>() && x->as<Assertion>()->uses_anchor;
  }));
}

// By perlre, a look-behind has at most 255 characters. It does not say that x{0} has none, whatever x is.
Waiver unbounded(const Situation& s) {
  const auto hides_no_bound = [](const Term* x) { return x->is<Repeat>() && x->body().most >= endless; };
  const bool applies = std::ranges::any_of(subterms_of(s.oracle.term()), [&](const Term* x) {
    return x->is<Look>() && x->as<Look>()->behind && std::ranges::any_of(subterms_of(*x), hides_no_bound);
  });
  return {.owed = applies ? Owed::everything_or_refusal : Owed::everything};
}

// Before 1.8 the crate's compile.rs wrote x{n,} out as n copies and x*, where it now has n - 1 and x+.
Waiver unrolled(const Situation& s) {
  const bool has_open_count = s.has_node([](const syntax::Pattern& x) {
    const auto* repeat = x.as<syntax::Repeat>();
    return repeat != nullptr && repeat->counted && !repeat->max && repeat->min > 0;
  });
  const bool applies = has_open_count && std::ranges::any_of(subterms_of(s.oracle.term()), [](const Term* x) {
                         return has_empty_rounds(*x) && !x->as<Repeat>()->hi && x->as<Repeat>()->lo > 0;
                       });
  return {.owed = applies ? Owed::yes_or_no : Owed::everything};
}

// Rules GB11 to GB13 of UAX 29 look back, and no manual says whether they see past the place where \X began.
Waiver clusters(const Situation& s) {
  if (!s.has_node([](const syntax::Pattern& x) { return x.is<syntax::Grapheme>(); })) return {};
  const bool has_other_leaves =
      s.has_node([](const syntax::Pattern& x) { return syntax::children_of(x).empty() && !x.is<syntax::Grapheme>(); });
  const bool may_begin_inside = has_other_leaves || s.question.search.start > 0 || s.oracle.term().least > 1 ||
                                has_any<Look>(s.oracle.term()) || (s.question.search.all && s.oracle.term().least == 0);
  const LetterTest is_half_a_flag = one_of(R"(\p{Regional_Indicator})");
  const bool looks_back = std::ranges::count_if(s.input, is_half_a_flag) > 2 ||
                          (s.input_has(R"([\u200D])") && s.input_has(R"(\p{Extended_Pictographic})"));
  return nothing_if(may_begin_inside && looks_back);
}

Waiver folds(const Situation& s) { return nothing_if(may_fold_to_several(s)); }

// Onigmo's doc/RE does not say when a class is folded. It folds the finished class, and keeps some within ASCII.
Waiver brackets(const Situation& s) {
  const bool combines = s.has_node([](const syntax::Pattern& x) { return x.is<syntax::ClassOperation>(); });
  return nothing_if(s.has_leaf([&](const Leaf& leaf) {
    if (!leaf.fold_case || leaf.named == nullptr || leaf.named->family != syntax::NamedClass::Family::posix) {
      return leaf.fold_case && combines;
    }
    const bool is_ascii = leaf.named->name == "ascii" || leaf.named->repertoire == syntax::Repertoire::ascii;
    return leaf.named->negated || (is_ascii && s.input_has(R"([\u017F\u212A])"));
  }));
}

Waiver empty(const Situation& s) {
  return loose(groups_by(s.oracle.term(), [&](const Term& x) {
    if (has_empty_rounds(x)) return groups_strictly_in(x.body());
    return is_loop(x) ? groups_where(x.body(), has_empty_rounds) : GroupSet{};
  }));
}

Waiver nothing(const Situation& s) {
  return nothing_if(s.input.empty() && s.has_assertion(Written::not_word_boundary));
}

Waiver boundary(const Situation& s) {
  return nothing_if(s.has_boundary() && s.input_has(R"([[\p{L}\p{M}\p{N}]-\p{ASCII}])"));
}

Waiver locale(const Situation& s) {
  const bool asks_the_locale =
      s.has_leaf([](const Leaf& leaf) { return leaf.fold_case || leaf.is_wide_range() || leaf.named != nullptr; });
  return nothing_if(asks_the_locale && (s.input_has(beyond_ascii) || s.pattern_has(beyond_ascii)));
}

Waiver undefined(const Situation& s) {
  const bool has_undefined_syntax = s.has_node([](const syntax::Pattern& x) {
    const auto* repeat = x.as<syntax::Repeat>();
    return x.is<syntax::EmptyWord>() ||
           (repeat != nullptr && (repeat->body.is<syntax::Repeat>() || repeat->body.is<syntax::Assertion>()));
  });
  return nothing_if(has_undefined_syntax || s.input_has(R"([\x00])") || s.pattern_has(R"([\x00])"));
}

Waiver bytes(const Situation& s) {
  return nothing_if(s.oracle.term().least == 0 && s.has_assertion(Written::not_word_boundary) &&
                    s.input_has(beyond_ascii));
}

Waiver halves(const Situation& s) {
  return nothing_if(s.oracle.term().least == 0 && s.input_has(R"([\U00010000-\U0010FFFF])"));
}

Waiver sealed(const Situation& s) {
  return loose(groups_where(s.oracle.term(), [](const Term& x) { return x.is<Look>() || x.is<Atomic>(); }));
}

// Whether it has no alternation and only exact counts. Java does not look into a look-around for them.
bool is_rigid(const Term& x) {
  if (x.is<Alternation>() || (x.is<Repeat>() && x.as<Repeat>()->hi != x.as<Repeat>()->lo)) return false;
  return x.is<Look>() || std::ranges::all_of(x.parts, is_rigid);
}

Waiver rigid(const Situation& s) {
  return loose(groups_by(s.oracle.term(), [](const Term& x) {
    return is_loop(x) && is_rigid(x.body()) ? groups_strictly_in(x.body()) : GroupSet{};
  }));
}

Waiver zero(const Situation& s) {
  return loose(groups_where(s.oracle.term(),
                            [](const Term& x) { return is_loop(x) && x.as<Repeat>()->lo == 0 && x.body().most == 0; }));
}

Waiver counted(const Situation& s) {
  if (std::ranges::none_of(subterms_of(s.oracle.term()), [](const Term* x) { return has_empty_rounds(*x); })) return {};
  Rules as_perl = s.rules;
  as_perl.empty_rounds = rules_of(Flavor::perl).empty_rounds;
  const auto& [pattern, input, search] = s.question;
  const Oracle other(pattern.tree, as_perl, Method::memoised);
  if (other.find(input, search) == s.oracle.find(input, search) &&
      other.is_member(syntax::Scope::whole, input) == s.oracle.is_member(syntax::Scope::whole, input)) {
    return {};
  }
  return {.owed = has_any<Backreference, Atomic>(s.oracle.term()) ? Owed::nothing : Owed::yes_or_no};
}

Waiver tables(const Situation& s) {
  const bool has_unicode_word = s.has_leaf([](const Leaf& leaf) {
    return leaf.named != nullptr &&
           (leaf.named->name == "word" ||
            (leaf.named->name == "w" && leaf.named->repertoire == syntax::Repertoire::unicode));
  });
  return nothing_if((s.has_boundary() || has_unicode_word) && s.input_has(R"([\xB2\xB3\xB9\xBC-\xBE\u200C\u200D])"));
}

}  // namespace

// clang-format off
std::span<const WaiverRule> waiver_rules() {
  using enum Flavor;
  using enum WaiverRule::Ground;
  static const std::vector<WaiverRule> table = {
      {"newer",     documented, {},           "syntax that some versions lack", newer},
      {"large",     documented, {},           "a pattern past the size that some builds compile", large},
      {"version",   documented, {},           "syntax or characters that versions read differently", version},
      {"behind",    documented, {perl, java}, "groups in a look-behind of varying length", behind},
      {"stale",     documented, {perl},       "groups in a negative look-around, or that a round may skip", stale},
      {"midway",    documented, {perl},       "\\G anywhere but at the start of the pattern", midway},
      {"unbounded", documented, {perl},       "a look-behind with a part of no bounded length under {0}", unbounded},
      {"unrolled",  documented, {rust},       "x{n,} where x can be empty, which versions write out differently", unrolled},
      {"clusters",  documented, {},           "\\X, which may begin inside a row of flags or of joined emoji", clusters},
      {"folds",     documented, {perl, ruby}, "a letter that folds to several", folds},
      {"brackets",  documented, {ruby},       "case, in a class that negates or combines others", brackets},
      {"empty",     documented, {ruby},       "groups in a loop whose rounds may be empty", empty},
      {"nothing",   documented, {python},     "\\B on the empty input", nothing},
      {"boundary",  documented, {java},       "\\b or \\B beside letters beyond ASCII", boundary},
      {"locale",    documented, {posix},      "case, a range or a named class, beyond ASCII", locale},
      {"undefined", documented, {posix},      "what POSIX leaves undefined", undefined},
      {"bytes",     quirk,      {re2},        "\\B, which may hold inside a character", bytes},
      {"halves",    quirk,      {java},       "an empty match, which may split a surrogate pair", halves},
      {"sealed",    quirk,      {java},       "groups in a look-around or an atomic part", sealed},
      {"rigid",     quirk,      {java},       "groups inside a loop that has no choices", rigid},
      {"zero",      quirk,      {java},       "groups in a loop that can take no text", zero},
      {"counted",   quirk,      {ruby},       "a match that Perl's rule for empty rounds would change", counted},
      {"tables",    quirk,      {ruby},       "whether a fraction, a superscript or a joiner is in a word", tables},
  };
  return table;
}
// clang-format on

}  // namespace arden::reference::matching
