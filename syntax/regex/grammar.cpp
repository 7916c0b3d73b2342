// One row for each flavor.
#include "syntax/regex/grammar.h"

#include <array>

#include "syntax/regex/parser.h"

namespace arden::syntax {
namespace rows {
namespace {

using enum Construct;
using enum Support;
using Digits = EscapeRules::Digits;
using Control = EscapeRules::Control;
using Surrogates = EscapeRules::Surrogates;
using LeadingZero = RepeatRules::LeadingZero;
using Gap = RepeatRules::Gap;
using LookBehind = GroupRules::LookBehind;
using BareScript = PropertyRules::BareScript;

constexpr FlagLetter i{'i', flag::fold_case};
constexpr FlagLetter m{'m', flag::multiline};
constexpr FlagLetter s{'s', flag::dot_all};
constexpr FlagLetter x{'x', flag::verbose};
constexpr FlagLetter n{'n', flag::no_capture};
constexpr FlagLetter swap{'U', flag::ungreedy};
constexpr FlagSet all_ascii = flag::ascii_classes | flag::ascii_folding;

constexpr std::u32string_view ascii_blanks = U" \t\n\v\f\r";
constexpr std::u32string_view pattern_white_space = U" \t\n\v\f\r\x85\x200E\x200F\x2028\x2029";
constexpr std::u32string_view white_space =
    U" \t\n\v\f\r\x85\xA0\x1680\x2000\x2001\x2002\x2003\x2004\x2005\x2006\x2007\x2008\x2009\x200A\x2028\x2029\x202F"
    U"\x205F\x3000";

// clang-format off
constexpr std::array re2_flags = {i, m, s, swap};
constexpr std::array re2_hex = {HexForm{'x', 2, 2, true}};
constexpr Grammar re2 = {
    .flavor = Flavor::re2,
    .tells_outside_from_invalid = false,
    .constructs = Constructs()
        .with(present, {plain_group, python_name, flags_midway, scoped_flags, lazy_repeat, large_count, repeated_anchor,
                        literal_brace, literal_closer, quoting, high_byte, needless_escape, final_anchor, unicode_class,
                        posix_class, dash_after_class, dash_after_range})
        .with(newer, {angle_name}),
    .flags = {.letters = re2_flags, .may_be_empty = true, .are_transparent = true},
    .escapes = {.controls = "afnrtv", .classes = "dsw", .anchors = "AzbB", .outside = "C", .non_ascii = false,
                .hex = re2_hex, .digits = Digits::octal},
    .repeats = {.max_count = max_repeat_count, .leading_zero = LeadingZero::ends_count, .stack_when_apart = true},
    .groups = {.name_starts = "_0123456789"},
    .brackets = {.posix = BracketRules::Posix::up_to_close},
    .properties = {.caret = true, .aliases = false, .long_categories = false, .extras = "Any=Any"},
};

constexpr std::array rust_flags = {i, m, s, swap, x, FlagLetter{'u', 0, all_ascii | flag::bytes},
                                   FlagLetter{'R', flag::crlf, 0, false, newer}};
constexpr std::array rust_hex = {HexForm{'x', 2, 2, true}, HexForm{'u', 4, 4, true}, HexForm{'U', 8, 8, true}};
constexpr Grammar rust = {
    .flavor = Flavor::rust,
    .constructs = Constructs()
        .with(present, {plain_group, python_name, flags_midway, scoped_flags, lazy_repeat, blank_counts, large_count,
                        stacked_repeat, repeated_anchor, literal_closer, high_byte, final_anchor, unicode_class,
                        loose_property, binary_property, posix_class, nested_class, class_intersection,
                        class_difference, dash_after_range})
        .with(newer, {angle_name, needless_escape, word_edge, void_class, wide_among_bytes}),
    .flags = {.letters = rust_flags, .may_repeat = false, .may_contradict = false},
    .blanks = {.blanks = white_space, .in_classes = true},
    .escapes = {.controls = "afnrtv", .classes = "dsw", .anchors = "AzbB", .punctuation = R"(\.+*?()|[]{}^$#&-~)",
                .non_ascii = false, .hex = rust_hex, .surrogates = Surrogates::refused},
    .repeats = {.gap_before_suffix = Gap::after_braces},
    .groups = {.name_carries = "_.[]"},
    .brackets = {.posix = BracketRules::Posix::known, .leaders_start_ranges = false},
    .properties = {.names = PropertyRules::Case::loose, .is_prefix = true, .separators = "=:!",
                   .keys = "gc General_Category sc Script scx Script_Extensions", .extras = "Any=Any Assigned=^Cn",
                   .newer = "C Cs LC Sc",
                   .outside = "Age GCB Grapheme WB Word_Break SB Sentence_Break Other Bidi_M Hyphen Prepended"},
};

constexpr std::array pcre_flags = {i, m, s, swap, x, n, FlagLetter{'J', flag::shared_names},
                                   FlagLetter{'a', 0, 0, false, outside}, FlagLetter{'r', 0, 0, false, outside}};
constexpr std::array perl_hex = {HexForm{'x', 0, 2, true}};
constexpr Constructs perl_and_pcre = Constructs()
    .with(present, {plain_group, look_ahead, atomic_group, comment_group, branch_reset, angle_name, quoted_name,
                    python_name, flags_midway, scoped_flags, flag_reset, doubled_x, numbered_reference, python_reference,
                    angle_reference, quoted_reference, braced_reference, g_reference, lazy_repeat, possessive_repeat,
                    large_count, repeated_look, literal_brace, literal_closer, control_letter, braced_octal, high_byte,
                    numbered_character, needless_escape, not_newline, line_break, grapheme, final_anchor, unicode_class,
                    posix_class, backspace, dash_after_range})
    .with(newer, {varying_look_behind, worded_group, blank_braces, extended_class})
    .with(outside, {conditional, recursion, verb, reference_behind});
constexpr Grammar pcre = {
    .flavor = Flavor::pcre,
    .constructs = perl_and_pcre
        .with(present, {forward_offset, quoting, quoting_in_class, lone_quote_end, bracketed_word_edge})
        .with(newer, {look_behind, bare_x, loose_property, binary_property})
        .with(changed, {omitted_minimum, blank_counts})
        .with(outside, {callout, non_atomic_look, angle_call}),
    .flags = {.letters = pcre_flags, .may_be_empty = true, .may_end_in_dash = true},
    .blanks = {.blanks = pattern_white_space},
    .escapes = {.controls = "aefnrt", .classes = "dswhv", .anchors = "AzZGbB", .themselves_in_class = "89g",
                .outside = "CK", .hex = perl_hex, .digits = Digits::by_count, .surrogates = Surrogates::refused},
    .repeats = {.max_count = 65535, .gap_before_suffix = Gap::always},
    .groups = {.one_name_a_number = true, .look_behind = LookBehind::short_or_fixed_branches},
    .brackets = {.posix = BracketRules::Posix::unbracketed, .reserves_collation = true},
    .properties = {.names = PropertyRules::Case::loose, .bare_script = BareScript::extension, .caret = true,
                   .long_categories = false, .separators = "=:", .keys = "sc Script scx Script_Extensions",
                   .extras = "Any=Any L&=LC", .outside = "Xan Xps Xsp Xuc Xwd Bidi bc Grapheme_Link Prepended Unknown"},
};

constexpr std::array perl_flags = {i, m, s, x, n, FlagLetter{'p'}, FlagLetter{'a', flag::ascii_classes, 0, true},
                                   FlagLetter{'u', 0, flag::ascii_classes, true},
                                   FlagLetter{'d', 0, flag::ascii_classes, true, changed},
                                   FlagLetter{'l', 0, 0, true, outside}};
constexpr Grammar perl = {
    .flavor = Flavor::perl,
    .constructs = perl_and_pcre
        .with(present, {look_behind, repeated_anchor, bare_x, loose_property, binary_property, dash_after_class,
                        dash_before_class})
        .with(newer, {omitted_minimum, blank_counts, unicode_block})
        .with(outside, {embedded_code, backward_counts, counted_nothing, named_character, unicode_boundary}),
    .flags = {.letters = perl_flags, .initial = flag::shared_names, .may_be_empty = true, .may_end_in_dash = true},
    .blanks = {.blanks = pattern_white_space},
    .escapes = {.controls = "aefnrt", .classes = "dswhv", .anchors = "AzZGbB", .themselves = "ijmqyIJMOTY",
                .themselves_in_class = "89gkzABCGKRXZ", .outside = "KQELUFlu", .hex = perl_hex,
                .digits = Digits::by_count},
    .repeats = {.max_count = 65534, .leading_zero = LeadingZero::refused, .gap_before_suffix = Gap::always,
                .brace_after_escape = false},
    .groups = {.look_behind = LookBehind::at_most_255},
    .brackets = {.reserves_collation = true},
    .properties = {.names = PropertyRules::Case::loose, .bare_script = BareScript::extension, .caret = true,
                   .is_prefix = true, .separators = "=:",
                   .keys = "gc General_Category Category sc Script scx Script_Extensions",
                   .extras = "Any=Any All=Any Assigned=^Cn L&=LC Alnum=[:alnum:] Blank=[:blank:] Graph=[:graph:] "
                             "Print=[:print:] Word=[:word:] XDigit=[:xdigit:]",
                   .outside = "*"},
};

constexpr std::array python_flags = {i, m, s, x, FlagLetter{'a', all_ascii, 0, true}, FlagLetter{'u', 0, all_ascii, true}};
constexpr std::array python_hex = {HexForm{'x', 2, 2}, HexForm{'u', 4, 4}, HexForm{'U', 8, 8}};
constexpr Grammar python = {
    .flavor = Flavor::python,
    .constructs = Constructs()
        .with(present, {plain_group, look_ahead, look_behind, comment_group, python_name, scoped_flags,
                        numbered_reference, python_reference, lazy_repeat, omitted_minimum, omitted_bounds, large_count,
                        repeated_look, literal_brace, literal_closer, high_byte, needless_escape, backspace,
                        dash_after_range})
        .with(newer, {atomic_group, possessive_repeat, final_anchor})
        .with(outside, {conditional, reference_behind, named_character}),
    .flags = {.letters = python_flags, .reach = FlagRules::Reach::whole, .may_contradict = false},
    .blanks = {.blanks = ascii_blanks, .escapes_in_comment_groups = true, .escapes_in_comments = true},
    .escapes = {.controls = "afnrtv", .classes = "dsw", .anchors = "AzZbB", .hex = python_hex,
                .digits = Digits::by_length, .max_octal = 0377},
    .groups = {.by_name = GroupRules::Reach::closed, .by_number = GroupRules::Reach::closed,
               .look_behind = LookBehind::fixed},
};

constexpr std::array js_flags = {i, m, s};
constexpr std::array js_hex = {HexForm{'x', 2, 2}, HexForm{'u', 4, 4, true}};
constexpr Grammar js = {
    .flavor = Flavor::js,
    .constructs = Constructs()
        .with(present, {plain_group, look_ahead, varying_look_behind, numbered_reference, angle_reference,
                        reference_behind, lazy_repeat, large_count, control_letter, high_byte, loose_property,
                        binary_property, backspace, empty_class, dash_after_range})
        .with(newer, {look_behind, angle_name, scoped_flags, unicode_class}),
    .flags = {.letters = js_flags, .reach = FlagRules::Reach::engine, .may_end_in_dash = true, .may_repeat = false,
              .may_contradict = false, .fold_boundaries = true},
    .escapes = {.controls = "fnrtv", .classes = "dsw", .anchors = "bB", .themselves_in_class = "-",
                .punctuation = R"(\.+*?()|[]{}^$/)", .non_ascii = false, .hex = js_hex, .digits = Digits::decimal,
                .control = Control::letter, .surrogates = Surrogates::paired},
    .groups = {.name_starts = "_$", .name_carries = "_$"},
    .properties = {.bare_script = BareScript::none, .one_letter = false, .separators = "=",
                   .keys = "gc General_Category sc Script scx Script_Extensions", .extras = "Any=Any Assigned=^Cn",
                   .outside = "Bidi_M CWKCF Changes_When_NFKC"},
};

constexpr std::array java_flags = {i, m, s, x, FlagLetter{'d', flag::lf}, FlagLetter{'u', flag::unicode_folding},
                                   FlagLetter{'U', flag::unicode_classes | flag::unicode_folding},
                                   FlagLetter{'c', 0, 0, false, outside}};
constexpr std::array java_hex = {HexForm{'x', 2, 2, true}, HexForm{'u', 4, 4}};
constexpr Grammar java = {
    .flavor = Flavor::java,
    .constructs = Constructs()
        .with(present, {plain_group, look_ahead, varying_look_behind, atomic_group, angle_name, flags_midway,
                        scoped_flags, numbered_reference, angle_reference, lazy_repeat, possessive_repeat, large_count,
                        repeated_anchor, repeated_look, literal_closer, quoting, quoting_in_class, control_letter,
                        high_byte, needless_escape, line_break, final_anchor, unicode_class, loose_property,
                        nested_class, class_intersection, dash_after_class, dash_after_range})
        .with(newer, {look_behind, grapheme, binary_property, unicode_block})
        .with(outside, {missing_group, reference_behind, counted_nothing, named_character, unicode_boundary}),
    .flags = {.letters = java_flags, .may_be_empty = true, .may_end_in_dash = true},
    .blanks = {.blanks = ascii_blanks, .comment_ends = U"\n\r\x85\x2028\x2029", .in_classes = true},
    .escapes = {.controls = "aefnrt", .classes = "dswhv", .anchors = "AzZGbB", .hex = java_hex,
                .digits = Digits::octal_after0, .max_octal = 0377, .control = Control::flipped,
                .surrogates = Surrogates::paired},
    .repeats = {.gap_before_suffix = Gap::always},
    .groups = {.name_starts = "", .name_carries = "", .non_ascii_names = false, .by_name = GroupRules::Reach::opened,
               .look_behind = LookBehind::bounded},
    .brackets = {.fickle = true},
    .properties = {.long_categories = false, .is_prefix = true, .needs_is_prefix = true, .separators = "=",
                   .keys = "gc general_category sc script",
                   .extras = "all=Any ASCII=[:ascii:] Alnum=[:alnum:] Alpha=[:alpha:] Blank=[:blank:] Cntrl=[:cntrl:] "
                             "Digit=[:digit:] Graph=[:graph:] Lower=[:lower:] Print=[:print:] Punct=[:punct:] "
                             "Space=[:space:] Upper=[:upper:] XDigit=[:xdigit:] IsAlphabetic=Alphabetic "
                             "IsAssigned=^Cn IsControl=Cc IsDigit=Nd IsIdeographic=Ideographic "
                             "IsJoin_Control=Join_Control IsLetter=L IsLowercase=Lowercase "
                             "IsNoncharacter_Code_Point=Noncharacter_Code_Point IsPunctuation=P IsTitlecase=Lt "
                             "IsUppercase=Uppercase IsWhite_Space=White_Space IsWhiteSpace=White_Space "
                             "javaAlphabetic=Alphabetic javaDigit=Nd javaLetter=L javaLowerCase=Lowercase "
                             "javaUpperCase=Uppercase",
                   .outside = "In Is blk block java L1 LD"},
};

constexpr std::array ruby_flags = {i, x, FlagLetter{'m', flag::dot_all},
                                   FlagLetter{'a', flag::ascii_classes, flag::unicode_classes, true, newer},
                                   FlagLetter{'u', flag::unicode_classes, flag::ascii_classes, true, newer},
                                   FlagLetter{'d', 0, flag::classes, true, newer}};
constexpr std::array ruby_hex = {HexForm{'x', 1, 2}, HexForm{'u', 4, 4, true}};
constexpr Grammar ruby = {
    .flavor = Flavor::ruby,
    .constructs = Constructs()
        .with(present, {plain_group, look_ahead, varying_look_behind, atomic_group, comment_group, angle_name,
                        quoted_name, flags_midway, scoped_flags, numbered_reference, angle_reference, quoted_reference,
                        number_as_name, lazy_repeat, possessive_repeat, omitted_minimum, large_count, stacked_repeat,
                        literal_brace, literal_closer, control_letter, needless_escape, line_break, grapheme,
                        final_anchor, unicode_class, loose_property, binary_property, posix_class, backspace,
                        nested_class, class_intersection, dash_after_range})
        .with(newer, {look_behind, repeated_anchor, repeated_look, unicode_block})
        .with(outside, {conditional, absent_group, reference_behind, angle_call, backward_counts, high_byte}),
    .flags = {.letters = ruby_flags, .initial = flag::multiline | flag::shared_names,
              .reach = FlagRules::Reach::rest_as_group, .may_end_in_dash = true},
    .blanks = {.blanks = U" \t\n\f\r", .escapes_in_comment_groups = true},
    .escapes = {.controls = "aefnrtv", .classes = "dswx", .anchors = "AzZGbB", .themselves = "ijlmqFIJLTUV",
                .themselves_in_class = "89gkzABGKRXZ", .outside = "CMKQENOYygko", .hex = ruby_hex,
                .digits = Digits::by_count, .control = Control::masked, .surrogates = Surrogates::refused},
    .repeats = {.max_count = 100'000, .suffix_after_braces = false},
    .groups = {.names_stop_capture = true, .by_name = GroupRules::Reach::opened,
               .look_behind = LookBehind::fixed_branches},
    .brackets = {.posix = BracketRules::Posix::up_to_close},
    .properties = {.names = PropertyRules::Case::loose, .one_letter = false, .caret = true,
                   .extras = "Any=Any Assigned=^Cn Alnum=[:alnum:] Blank=[:blank:] Graph=[:graph:] Print=[:print:] "
                             "Word=[:word:] XDigit=ASCII_Hex_Digit",
                   .outside = "In Age Grapheme Other Hyphen Prepended XPosix Unknown"},
};

constexpr std::array posix_flags = {i, m, FlagLetter{'s'}};
constexpr Grammar posix = {
    .flavor = Flavor::posix,
    .constructs = Constructs()
        .with(present, {stacked_repeat, repeated_anchor, literal_closer, needless_escape, posix_class})
        .with(newer, {large_count, lone_parenthesis})
        .with(outside, {collating_element}),
    .flags = {.letters = posix_flags, .reach = FlagRules::Reach::engine, .may_repeat = false, .multiline_is_wide = true},
    .escapes = {.outside = "<>`'"},
    .repeats = {.max_count = 32767},
    .brackets = {.posix = BracketRules::Posix::up_to_close, .posix_extras = false, .reserves_collation = true,
                 .escapes = false},
};
// clang-format on

constexpr std::array table = {&re2, &rust, &pcre, &perl, &python, &js, &java, &ruby, &posix};
static_assert(table.size() == all_flavors.size());

}  // namespace
}  // namespace rows

const Grammar& grammar_of(Flavor flavor) { return *rows::table[static_cast<std::size_t>(flavor)]; }

}  // namespace arden::syntax
