// The fixed spellings of anchors and groups, which the parser looks for in this order and the printer chooses among.
#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "syntax/regex/grammar.h"

namespace arden::syntax {

struct AnchorSpelling {
  std::string_view text;
  Assertion::Kind kind;
  std::optional<Construct> construct;  // Without one, the flavor lists the letter among its anchors.

  bool is_in(const Grammar& grammar) const {
    return construct ? grammar.has(*construct) : grammar.escapes.anchors.find(text[1]) != std::string_view::npos;
  }
};

inline constexpr auto anchor_spellings = [] {
  using enum Assertion::Kind;
  return std::to_array<AnchorSpelling>({
      {"\\b{start}", word_start, Construct::word_edge},
      {"\\b{end}", word_end, Construct::word_edge},
      {"\\b{start-half}", word_start_half, Construct::word_edge},
      {"\\b{end-half}", word_end_half, Construct::word_edge},
      {"\\<", word_start, Construct::word_edge},
      {"\\>", word_end, Construct::word_edge},
      {"[[:<:]]", word_start, Construct::bracketed_word_edge},
      {"[[:>:]]", word_end, Construct::bracketed_word_edge},
      {"\\b", word_boundary},
      {"\\B", not_word_boundary},
      {"\\A", text_start},
      {"\\z", text_end, Construct::final_anchor},
      {"\\Z", last_line_end},
      {"\\G", search_start},
  });
}();

enum class GroupKind {
  plain,
  capture,
  ahead,
  not_ahead,
  behind,
  not_behind,
  atomic,
  branch_reset,
  reference,
  extended_class,
  flags_only,
  refused,
};

// What follows an opening parenthesis.
struct GroupSpelling {
  std::string_view text;
  GroupKind kind;
  Construct construct;
  std::string_view closer;  // of the name, if one follows
  bool is_famous = true;    // Flavors that lack it refuse it by name, and not as whatever else it looks like.
};

inline constexpr auto group_spellings = [] {
  using enum GroupKind;
  return std::to_array<GroupSpelling>({
      {"?:", plain, Construct::plain_group},
      {"?=", ahead, Construct::look_ahead},
      {"?!", not_ahead, Construct::look_ahead},
      {"?<=", behind, Construct::look_behind},
      {"?<!", not_behind, Construct::look_behind},
      {"?<*", refused, Construct::non_atomic_look, "", false},
      {"?*", refused, Construct::non_atomic_look, "", false},
      {"?>", atomic, Construct::atomic_group},
      {"?|", branch_reset, Construct::branch_reset},
      {"?P<", capture, Construct::python_name, ">"},
      {"?<", capture, Construct::angle_name, ">"},
      {"?'", capture, Construct::quoted_name, "'"},
      {"?P=", reference, Construct::python_reference, ")"},
      {"?[", extended_class, Construct::extended_class, "", false},
      {"?#", refused, Construct::comment_group},
      {"?(", refused, Construct::conditional},
      {"?P>", refused, Construct::recursion},
      {"?R", refused, Construct::recursion},
      {"?&", refused, Construct::recursion},
      {"?+", refused, Construct::recursion, "", false},
      {"?C", refused, Construct::callout, "", false},
      {"?{", refused, Construct::embedded_code, "", false},
      {"??{", refused, Construct::embedded_code, "", false},
      {"?~", refused, Construct::absent_group, "", false},
      {"*pla:", ahead, Construct::worded_group, "", false},
      {"*positive_lookahead:", ahead, Construct::worded_group, "", false},
      {"*nla:", not_ahead, Construct::worded_group, "", false},
      {"*negative_lookahead:", not_ahead, Construct::worded_group, "", false},
      {"*plb:", behind, Construct::worded_group, "", false},
      {"*positive_lookbehind:", behind, Construct::worded_group, "", false},
      {"*nlb:", not_behind, Construct::worded_group, "", false},
      {"*negative_lookbehind:", not_behind, Construct::worded_group, "", false},
      {"*atomic:", atomic, Construct::worded_group, "", false},
  });
}();

// A backreference by name, apart from (?P=name).
struct ReferenceSpelling {
  std::string_view text;
  std::string_view closer;
  Construct construct;
};

inline constexpr auto reference_spellings = std::to_array<ReferenceSpelling>({
    {"\\k<", ">", Construct::angle_reference},
    {"\\k'", "'", Construct::quoted_reference},
    {"\\k{", "}", Construct::braced_reference},
    {"\\g{", "}", Construct::g_reference},
});

}  // namespace arden::syntax
