// The syntax of a flavor, as data. The parser and the printer read it, and name no flavor themselves.
#pragma once

#include <cstdint>
#include <limits>
#include <span>
#include <string_view>

#include "arden/flavor.h"
#include "syntax/regex/constructs.h"
#include "syntax/regex/flags.h"

namespace arden::syntax {

struct FlagRules {
  // What (?i) without a body governs.
  enum class Reach {
    group,          // the rest of its group
    rest_as_group,  // the same, but a(?i)b|c is a(?i:b|c)
    whole,          // everything: such groups come first and only turn flags on
    engine,         // everything: one group comes first and stands for the engine's options
  };
  std::span<const FlagLetter> letters;
  FlagSet initial = 0;
  Reach reach = Reach::group;
  bool may_be_empty = false;       // (?)
  bool may_end_in_dash = false;    // (?i-)
  bool may_repeat = true;          // (?ii)
  bool may_contradict = true;      // (?i-i)
  bool are_transparent = false;    // In a(?i)* the star repeats a.
  bool multiline_is_wide = false;  // m also bears on . and [^...].
  bool fold_boundaries = false;    // i also bears on \b.
};

// What the flag x, and (?#...), pass over.
struct BlankRules {
  std::u32string_view blanks;
  std::u32string_view comment_ends = U"\n";
  bool in_classes = false;
  bool escapes_in_comment_groups = false;
  bool escapes_in_comments = false;
};

struct HexForm {
  char letter = 0;
  std::uint8_t least = 0;  // digits without braces
  std::uint8_t most = 0;
  bool braced = false;
};

struct EscapeRules {
  // What a backslash and digits mean.
  enum class Digits {
    none,
    octal,        // \0, or two or three octal digits
    by_count,     // a group if below 10 or opened so far, and otherwise octal
    by_length,    // octal with a leading 0 or three digits, and otherwise a group
    decimal,      // a group, or a lone \0
    octal_after0  // \0 and then up to three octal digits; otherwise the longest number of a group opened so far
  };
  // What \cX makes of X.
  enum class Control {
    letter,           // X is a letter, and keeps its low five bits.
    masked,           // X keeps its low five bits.
    flipped,          // Bit 6 is flipped.
    capital_flipped,  // The same, once X is made a capital.
  };
  enum class Surrogates { allowed, refused, paired };

  std::string_view controls;             // among a e f n r t v
  std::string_view classes;              // among d s w h v, and x for a \h that is a hexadecimal digit
  std::string_view anchors;              // among A z Z G b B
  std::string_view themselves;           // letters and digits that stand for themselves
  std::string_view themselves_in_class;  // more of them
  std::string_view outside;              // escapes that the flavor has and Arden does not
  std::string_view punctuation;          // what may be escaped where needless escapes may not
  bool non_ascii = true;                 // A backslash may come before a character beyond ASCII.
  std::span<const HexForm> hex;
  Digits digits = Digits::none;
  char32_t max_octal = 0777;
  Control control = Control::capital_flipped;
  Surrogates surrogates = Surrogates::allowed;
};

struct RepeatRules {
  enum class LeadingZero { allowed, refused, ends_count };
  enum class Gap { never, after_braces, always };

  std::uint32_t max_count = std::numeric_limits<std::int32_t>::max();
  LeadingZero leading_zero = LeadingZero::allowed;
  Gap gap_before_suffix = Gap::never;  // With x, a* ? is lazy.
  bool suffix_after_braces = true;     // Otherwise + after braces, and ? after {n}, are second repeats.
  bool stack_when_apart = false;       // a*\Q\E* is a repeat of a repeat.
  bool brace_after_escape = true;      // In \d{ the brace may stand for itself.
};

struct GroupRules {
  // Which groups a backreference may name.
  enum class Reach { all, opened, closed };
  enum class LookBehind { any, bounded, short_or_fixed_branches, at_most_255, fixed_branches, fixed };

  std::string_view name_starts = "_";   // besides letters
  std::string_view name_carries = "_";  // besides letters and digits
  bool non_ascii_names = true;
  bool one_name_a_number = false;   // in a branch reset
  bool names_stop_capture = false;  // Beside a named group, plain ones do not capture.
  Reach by_name = Reach::all;
  Reach by_number = Reach::all;
  LookBehind look_behind = LookBehind::any;
};

struct BracketRules {
  // How [:name:] is told from the same characters as members.
  enum class Posix {
    up_to_close,  // Whatever stands before the next :] is a name.
    unbracketed,  // The same, if it holds no bracket. Such a class on its own, as in [:alpha:], is a mistake.
    word,         // Only a word is a name.
    known,        // Only a known name is one.
  };
  Posix posix = Posix::word;
  bool posix_extras = true;         // [:word:], [:ascii:] and [:^name:]
  bool reserves_collation = false;  // [.a.] and [=a=] are no members.
  bool escapes = true;
  bool fickle = false;  // Beside a dash \v is one character, and under x a blank after & or - leads the engine astray.
  bool leaders_start_ranges = true;  // []-a] and [--a] are ranges.
};

struct PropertyRules {
  enum class Case { exact, loose };  // Loose names are the same without case, blanks, - and _.
  enum class BareScript { none, script, extension };

  Case names = Case::exact;
  BareScript bare_script = BareScript::script;
  bool one_letter = true;        // \pL
  bool caret = false;            // \p{^L}
  bool aliases = true;           // \p{Grek}, \p{Cn}
  bool long_categories = true;   // \p{Letter}
  bool is_prefix = false;        // \p{IsL}
  bool needs_is_prefix = false;  // before a script or a property
  std::string_view separators;   // as in \p{sc=Greek}; ! stands for !=
  std::string_view keys;
  std::string_view extras;   // words name=meaning, where the meaning is [:posix:] or a name in the tree; ^ negates
  std::string_view newer;    // names in the tree that some versions refuse, in one spelling or all
  std::string_view outside;  // the starts of names that the flavor has and Arden does not; * for any
};

struct Grammar {
  Flavor flavor = Flavor::re2;
  bool tells_outside_from_invalid = true;
  Constructs constructs;
  FlagRules flags;
  BlankRules blanks;
  EscapeRules escapes;
  RepeatRules repeats;
  GroupRules groups;
  BracketRules brackets;
  PropertyRules properties;

  // Whether Arden reads the construct in this flavor.
  bool has(Construct construct) const { return knows(construct) && constructs[construct] != Support::outside; }
  // Whether the flavor's own engines do.
  bool knows(Construct construct) const { return constructs[construct] != Support::absent; }

  const FlagLetter* flag_named(char32_t letter) const {
    for (const FlagLetter& each : flags.letters) {
      if (static_cast<char32_t>(each.letter) == letter) return &each;
    }
    return nullptr;
  }
};

const Grammar& grammar_of(Flavor flavor);

}  // namespace arden::syntax
