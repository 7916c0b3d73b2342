// Every feature, one row each. Its name is the row's with dashes, and the rest of a row sets its FeatureTraits.
#pragma once

// clang-format off
#define ARDEN_FEATURES(ROW)                                                                                            \
  ROW(alternation)                                                                                                     \
  ROW(empty_alternative)  /* an empty branch, group or pattern */                                                      \
  ROW(repeat)             /* the operators *, + and ? */                                                               \
  ROW(counted_repeat)                                                                                                  \
  ROW(lazy_repeat)                                                                                                     \
  ROW(dot)                                                                                                             \
  ROW(bracket_class)                                                                                                   \
  ROW(negated_class)                                                                                                   \
  ROW(perl_class)                                                                                                      \
  ROW(posix_class)                                                                                                     \
  ROW(unicode_class)                                                                                                   \
  ROW(start_anchor)       /* ^ without (?m) */                                                                         \
  ROW(end_anchor)         /* $ without (?m) */                                                                         \
  ROW(escaped_anchor)     /* \A \z */                                                                                  \
  ROW(multiline)          /* ^ $ under (?m) */                                                                         \
  ROW(word_boundary)                                                                                                   \
  ROW(not_word_boundary)                                                                                               \
  ROW(fold_case)                                                                                                       \
  ROW(dot_all)                                                                                                         \
  ROW(scoped_flags)       /* a flag that holds for only part of the pattern */                                         \
  ROW(escape_syntax)      /* beyond the plainest spellings: \x{..}, octal, \Q, names, (?U), (?i) midway, a bare { */   \
  ROW(non_ascii)          /* in the pattern or the input, as for the next three */                                     \
  ROW(newline)                                                                                                         \
  ROW(nul_byte)                                                                                                        \
  ROW(control_character)  /* other than newline and NUL */                                                             \
  ROW(invalid_utf8)                                                                                                    \
  ROW(long_input, .is_size = true)  /* more than 256 bytes */                                                          \
                                                                                                                       \
  ROW(kat_tests)                                                                                                       \
  ROW(kat_star)                                                                                                        \
  ROW(kat_inclusion)                                                                                                   \
  ROW(kat_many_tests, .is_size = true)  /* more than 8 */                                                              \
  ROW(assumed_implication)                                                                                             \
  ROW(assumed_triple)       /* b p !c = 0, in any of its forms, for one action */                                      \
  ROW(assumed_zero)         /* x = 0, in any of its forms, for any other term */                                       \
  ROW(assumed_same_action)  /* p = q */                                                                                \
  ROW(assumed_no_effect)    /* b p = b */                                                                              \
                                                                                                                       \
  ROW(program_branch)                                                                                                  \
  ROW(program_loop)                                                                                                    \
  ROW(program_array)                                                                                                   \
  ROW(program_function)                                                                                                \
  ROW(program_quantifier)                                                                                              \
  ROW(program_division)                                                                                                \
                                                                                                                       \
  ROW(sentence_brackets)                                                                                               \
  ROW(sentence_deep, .is_size = true)  /* more than 64 brackets open at once */                                        \
  ROW(sentence_foreign_character)                                                                                      \
  ROW(program_bare_loop, .since = Protocol::second)  /* a loop that leaves its invariant out */                        \
                                                                                                                       \
  ROW(look_ahead, .since = Protocol::second)                                                                           \
  ROW(look_behind, .since = Protocol::second)                                                                          \
  ROW(backreference, .since = Protocol::second)                                                                        \
  ROW(atomic_group, .since = Protocol::second)                                                                         \
  ROW(possessive_repeat, .since = Protocol::second)                                                                    \
  ROW(branch_reset, .since = Protocol::second)                                                                         \
  ROW(class_operation, .since = Protocol::second)  /* [a[b]], [a&&b] and their kin */                                  \
  ROW(search_anchor, .since = Protocol::second)  /* \G */                                                              \
  ROW(word_edge, .since = Protocol::second)  /* \b{start} and its kin */                                               \
  ROW(line_break, .since = Protocol::second)  /* \R */                                                                 \
  ROW(grapheme, .since = Protocol::second)  /* \X */                                                                   \
  ROW(mode_flags, .since = Protocol::second)  /* (?a), (?u), (?R), (?d): other letters or line ends */                 \
  ROW(captures, .since = Protocol::second, .is_detail = true)  /* the spans of groups */                               \
  ROW(start, .since = Protocol::second)                                                                                \
  ROW(all, .since = Protocol::second)                                                                                  \
  ROW(as, .since = Protocol::second)  /* two patterns are compared by more than their languages */
// clang-format on
