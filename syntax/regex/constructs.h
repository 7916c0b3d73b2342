// The pieces of syntax that some flavors have and others lack.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <string_view>

namespace arden::syntax {

// clang-format off
#define ARDEN_CONSTRUCTS(X)                                                      \
  X(plain_group,           "a group that does not capture, (?:...),")            \
  X(look_ahead,            "look-ahead")                                         \
  X(look_behind,           "look-behind")                                        \
  X(varying_look_behind,   "a look-behind of varying length")                    \
  X(atomic_group,          "an atomic group")                                    \
  X(comment_group,         "a comment group")                                    \
  X(branch_reset,          "a branch reset")                                     \
  X(worded_group,          "a group named by a word, such as (*pla:...),")       \
  X(angle_name,            "a group name written (?<name>...)")                  \
  X(quoted_name,           "a group name in quotes")                             \
  X(python_name,           "a group name written (?P<name>...)")                 \
  X(conditional,           "a conditional group")                                \
  X(recursion,             "recursion")                                          \
  X(verb,                  "a verb such as (*SKIP)")                             \
  X(callout,               "a callout")                                          \
  X(embedded_code,         "embedded code")                                      \
  X(absent_group,          "an absent group")                                    \
  X(non_atomic_look,       "non-atomic look-around")                             \
  X(lone_parenthesis,      "a ) that closes nothing")                            \
  X(flags_midway,          "a group of flags anywhere but at the start")         \
  X(scoped_flags,          "a group with flags of its own")                      \
  X(flag_reset,            "a reset of flags, (?^),")                            \
  X(doubled_x,             "the flag xx")                                        \
  X(numbered_reference,    "a backreference")                                    \
  X(python_reference,      "a named backreference")                              \
  X(angle_reference,       "a backreference written \\k<name>")                  \
  X(quoted_reference,      "a backreference written \\k'name'")                  \
  X(braced_reference,      "a backreference written \\k{name}")                  \
  X(g_reference,           "a backreference written with \\g")                   \
  X(number_as_name,        "a backreference written \\k<1>")                     \
  X(forward_offset,        "a backreference written \\g{+1}")                    \
  X(missing_group,         "a backreference to a group that does not exist")     \
  X(reference_behind,      "a backreference inside a look-behind")               \
  X(angle_call,            "a call of a group, \\g<...>,")                       \
  X(lazy_repeat,           "a lazy repeat")                                      \
  X(possessive_repeat,     "a possessive repeat")                                \
  X(omitted_minimum,       "a repeat written {,m}")                              \
  X(omitted_bounds,        "a repeat written {,}")                               \
  X(blank_counts,          "a blank between the braces of a repeat")             \
  X(backward_counts,       "a repeat whose bounds run backwards")                \
  X(large_count,           "a repeat count above 255")                           \
  X(stacked_repeat,        "a repeat of a repeat")                               \
  X(repeated_anchor,       "a repeat of an anchor")                              \
  X(repeated_look,         "a repeat of a look-around")                          \
  X(counted_nothing,       "a count with nothing before it to repeat")           \
  X(literal_brace,         "a { that starts no repeat")                          \
  X(literal_closer,        "a ] or } without a backslash")                       \
  X(quoting,               "\\Q...\\E")                                          \
  X(quoting_in_class,      "\\Q...\\E inside a class")                           \
  X(lone_quote_end,        "\\E without \\Q")                                    \
  X(control_letter,        "a control character written \\cX")                   \
  X(braced_octal,          "a code point written \\o{...}")                      \
  X(bare_x,                "\\x without digits")                                 \
  X(high_byte,             "an escape for a byte above 7F")                      \
  X(blank_braces,          "a blank between the braces of an escape")            \
  X(numbered_character,    "a code point written \\N{U+...}")                    \
  X(named_character,       "a character by name, \\N{...},")                     \
  X(needless_escape,       "a backslash before a character that needs none")     \
  X(not_newline,           "\\N")                                                \
  X(line_break,            "\\R")                                                \
  X(grapheme,              "\\X")                                                \
  X(final_anchor,          "\\z")                                                \
  X(word_edge,             "\\b{start}, \\< and their kin")                      \
  X(bracketed_word_edge,   "[[:<:]] or [[:>:]]")                                 \
  X(unicode_boundary,      "a Unicode boundary, \\b{...},")                      \
  X(unicode_class,         "a Unicode class")                                    \
  X(loose_property,        "this spelling of a Unicode class")                   \
  X(binary_property,       "a binary Unicode property")                          \
  X(unicode_block,         "a Unicode block")                                    \
  X(posix_class,           "a POSIX class")                                      \
  X(collating_element,     "a collating element or an equivalence class")        \
  X(backspace,             "\\b inside a class")                                 \
  X(empty_class,           "an empty class")                                     \
  X(void_class,            "a class that may hold no character")                 \
  X(wide_among_bytes,      "a character beyond ASCII under (?-u)")               \
  X(nested_class,          "a class inside a class")                             \
  X(class_intersection,    "an intersection of classes")                         \
  X(class_difference,      "a difference of classes")                            \
  X(extended_class,        "an extended class, (?[...]),")                       \
  X(dash_after_class,      "a range that starts with a class")                   \
  X(dash_before_class,     "a range that ends in a class")                       \
  X(dash_after_range,      "a range that starts with a range")
// clang-format on

enum class Construct : std::uint8_t {
#define ARDEN_ENUMERATOR(id, name) id,
  ARDEN_CONSTRUCTS(ARDEN_ENUMERATOR)
#undef ARDEN_ENUMERATOR
};

inline constexpr auto construct_names = std::to_array<std::string_view>({
#define ARDEN_NAME(id, name) name,
    ARDEN_CONSTRUCTS(ARDEN_NAME)
#undef ARDEN_NAME
});
#undef ARDEN_CONSTRUCTS

constexpr std::string_view name_of(Construct construct) { return construct_names[static_cast<std::size_t>(construct)]; }

enum class Support : std::uint8_t {
  absent,
  present,
  newer,    // Accepted, though some versions refuse it.
  changed,  // Accepted, though some versions read it as something else.
  outside,  // The flavor has it and Arden does not.
};

class Constructs {
 public:
  constexpr Constructs with(Support support, std::initializer_list<Construct> constructs) const {
    Constructs result = *this;
    for (const Construct construct : constructs) result.support_[static_cast<std::size_t>(construct)] = support;
    return result;
  }

  constexpr Support operator[](Construct construct) const { return support_[static_cast<std::size_t>(construct)]; }

 private:
  std::array<Support, construct_names.size()> support_{};
};

}  // namespace arden::syntax
