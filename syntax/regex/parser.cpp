#include "syntax/regex/parser.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <set>

#include "syntax/parse_failure.h"
#include "syntax/regex/scanner.h"

namespace arden::syntax {
namespace {

struct InlineFlags {
  bool fold_case = false;
  bool multiline = false;
  bool dot_all = false;
  bool ungreedy = false;
};

struct Sized {
  Pattern pattern;
  std::size_t expanded_size = 1;
};

struct Bounds {
  std::uint32_t min = 0;
  std::optional<std::uint32_t> max;
  bool counted = false;
};

struct ForeignGroup {
  std::string_view opening;
  std::string_view name;
};

constexpr auto foreign_groups = std::to_array<ForeignGroup>({
    {"?=", "look-ahead"},
    {"?!", "negative look-ahead"},
    {"?<=", "look-behind"},
    {"?<!", "negative look-behind"},
    {"?>", "an atomic group"},
    {"?#", "a comment group"},
    {"?(", "a conditional group"},
    {"?|", "a branch reset"},
    {"?P=", "a named backreference"},
    {"?P>", "recursion"},
    {"?R", "recursion"},
    {"?&", "recursion"},
    {"?'", "a group name in quotes"},
});

class PatternParser {
 public:
  explicit PatternParser(std::string_view text) : scanner_(text) {}

  ParsedPattern whole() {
    Sized result = alternation();
    if (!scanner_.at_end()) fail_at(scanner_.offset(), 1, "this ) closes nothing");
    return {.tree = std::move(result.pattern), .group_count = group_count_};
  }

 private:
  // The parts of one concatenation. The size of the last is kept because a repeat may yet follow it.
  struct Sequence {
    std::vector<Pattern> parts;
    std::size_t expanded_size = 0;
    std::size_t last_size = 0;

    void add(Sized part) {
      parts.push_back(std::move(part.pattern));
      expanded_size += last_size = part.expanded_size;
    }
  };

  Sized alternation() {
    const std::size_t start = scanner_.offset();
    std::vector<Pattern> choices;
    std::size_t size = 0;
    do {
      Sequence choice = sequence();
      size += choice.expanded_size;
      choices.push_back(concatenation_of(std::move(choice.parts)));
    } while (scanner_.take("|"));
    limit_size(size, start);
    return {alternation_of(std::move(choices)), std::max<std::size_t>(size, 1)};
  }

  Sequence sequence() {
    Sequence result;
    bool after_repeat = false;
    while (!scanner_.at_end() && !scanner_.sees_one_of("|)")) {
      const std::size_t start = scanner_.offset();
      const std::optional<Bounds> bounds = repeat_bounds();
      if (!bounds) {
        const std::size_t parts_before = result.parts.size();
        add_item(result);
        // (?i) and \Q\E add nothing, so a repeat after them applies to the one before: nesting with no group.
        if (parts_before > 0 && result.parts.size() == parts_before && result.parts.back().is<Repeat>() &&
            scanner_.sees_one_of("*+?{")) {
          limit_nesting(++stacked_repeats_, start);
        }
        after_repeat = false;
      } else if (after_repeat) {
        scanner_.fail_from(start, "a repeat cannot follow a repeat, and possessive repeats are not supported");
      } else {
        repeat_last(result, *bounds, start);
        after_repeat = true;
      }
    }
    return result;
  }

  void repeat_last(Sequence& sequence, const Bounds& bounds, std::size_t start) {
    if (sequence.parts.empty()) scanner_.fail_from(start, "this repeat has nothing before it to repeat");
    const bool lazy = scanner_.take("?") != flags_.ungreedy;
    const std::size_t size = sequence.last_size * std::max(1U, bounds.max.value_or(bounds.min));
    limit_size(size, start);
    Repeat repeat{std::move(sequence.parts.back()), bounds.min, bounds.max, bounds.counted, lazy};
    sequence.parts.pop_back();
    sequence.expanded_size -= sequence.last_size;
    sequence.add({Pattern::of(std::move(repeat)), size});
  }

  std::optional<Bounds> repeat_bounds() {
    if (!scanner_.sees_one_of("*+?{")) return std::nullopt;
    if (scanner_.take("*")) return Bounds{0, std::nullopt};
    if (scanner_.take("+")) return Bounds{1, std::nullopt};
    if (scanner_.take("?")) return Bounds{0, 1};
    const std::size_t start = scanner_.offset();
    scanner_.take("{");
    const std::optional<std::uint32_t> min = count();
    const std::optional<std::uint32_t> max = scanner_.take(",") ? count() : min;
    if (!min || !scanner_.take("}")) {  // The brace stands for itself.
      scanner_.move_to(start);
      return std::nullopt;
    }
    if (std::max(*min, max.value_or(0)) > max_repeat_count) {
      scanner_.fail_from(start, fmt::format("this repeat count is past the limit of {}", max_repeat_count));
    }
    if (max && *max < *min) scanner_.fail_from(start, "the bounds of this repeat run backwards");
    return Bounds{*min, max, true};
  }

  // Saturates just past the limit. As in RE2, a leading zero ends the number.
  std::optional<std::uint32_t> count() {
    constexpr std::string_view digits = "0123456789";
    if (!scanner_.sees_one_of(digits)) return std::nullopt;
    std::uint32_t value = 0;
    do {
      value = std::min(value * 10 + (scanner_.raw_character() - '0'), max_repeat_count + 1);
    } while (value != 0 && scanner_.sees_one_of(digits));
    return value;
  }

  void add_item(Sequence& sequence) {
    if (!scanner_.sees_one_of("\\([.^$")) {
      sequence.add({literal(scanner_.raw_character())});
    } else if (scanner_.sees("(")) {
      if (std::optional<Sized> body = group()) sequence.add(*std::move(body));
    } else if (scanner_.take("\\Q")) {
      while (!scanner_.at_end() && !scanner_.take("\\E")) sequence.add({literal(scanner_.raw_character())});
    } else {
      sequence.add({special_leaf()});
    }
  }

  Pattern literal(char32_t code_point) const { return Pattern::of(Literal{code_point, flags_.fold_case}); }

  Pattern special_leaf() {
    using enum Assertion::Kind;
    if (scanner_.take(".")) return Pattern::of(Dot{flags_.dot_all});
    if (scanner_.take("^")) return Pattern::of(Assertion{flags_.multiline ? line_start : text_start});
    if (scanner_.take("$")) return Pattern::of(Assertion{flags_.multiline ? line_end : text_end});
    if (scanner_.take("\\A")) return Pattern::of(Assertion{text_start, true});
    if (scanner_.take("\\z")) return Pattern::of(Assertion{text_end, true});
    if (scanner_.take("\\b")) return Pattern::of(Assertion{word_boundary});
    if (scanner_.take("\\B")) return Pattern::of(Assertion{not_word_boundary});
    if (scanner_.sees("[")) {
      CharClass bracketed = scanner_.bracket_class();
      bracketed.fold_case = flags_.fold_case;
      return Pattern::of(std::move(bracketed));
    }
    if (std::optional<NamedClass> named = scanner_.escaped_class()) {
      return Pattern::of(CharClass{.items = {*std::move(named)}, .fold_case = flags_.fold_case});
    }
    return literal(scanner_.character());
  }

  // Nothing for (?i), which only sets flags.
  std::optional<Sized> group() {
    const std::size_t start = scanner_.offset();
    const InlineFlags outer_flags = flags_;
    scanner_.take("(");
    refuse_foreign_group(start);
    bool captures = true;
    if (scanner_.take("?P<") || scanner_.take("?<")) {
      group_name(start);
    } else if (scanner_.take("?")) {
      set_flags(start);
      if (scanner_.take(")")) return std::nullopt;
      scanner_.take(":");
      captures = false;
    }
    const std::uint32_t number = captures ? ++group_count_ : 0;
    limit_nesting(++depth_, start);
    Sized body = alternation();
    --depth_;
    if (!scanner_.take(")")) fail_at(start, 1, "missing ) to close this group");
    flags_ = outer_flags;
    if (captures) body.pattern = Pattern::of(Capture{std::move(body.pattern), number});
    return body;
  }

  void refuse_foreign_group(std::size_t start) {
    if (!scanner_.sees("?")) return;
    for (const ForeignGroup& foreign : foreign_groups) {
      if (scanner_.take(foreign.opening)) {
        scanner_.fail_from(start, fmt::format("{}, ({}...), is not supported", foreign.name, foreign.opening));
      }
    }
  }

  void group_name(std::size_t start) {
    std::u32string name;
    while (!scanner_.take(">")) {
      const char32_t c = scanner_.at_end() ? 0 : scanner_.raw_character();
      const bool letter = ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') || c >= 0x80;
      if (!letter && c != '_' && (c < '0' || c > '9')) {
        scanner_.fail_from(start, "a group name is made of letters, digits and _, and ends with >");
      }
      name += c;
    }
    if (name.empty()) scanner_.fail_from(start, "this group name is empty");
    if (!group_names_.insert(name).second) scanner_.fail_from(start, "this group name is used twice");
  }

  void set_flags(std::size_t start) {
    bool value = true;
    bool wants_flag = false;
    while (wants_flag || !scanner_.sees_one_of(":)")) {
      if (scanner_.at_end()) fail_at(start, 1, "missing ) to close this group");
      const char32_t letter = scanner_.raw_character();
      wants_flag = letter == '-' && value;
      if (wants_flag) {
        value = false;
      } else {
        flag_named(letter, start) = value;
      }
    }
  }

  bool& flag_named(char32_t letter, std::size_t start) {
    if (letter == 'i') return flags_.fold_case;
    if (letter == 'm') return flags_.multiline;
    if (letter == 's') return flags_.dot_all;
    if (letter == 'U') return flags_.ungreedy;
    if (letter >= '0' && letter <= '9') scanner_.fail_from(start, "recursion, (?1), is not supported");
    scanner_.fail_from(start, "this flag is not supported: the flags are i, m, s and U");
  }

  void limit_size(std::size_t size, std::size_t start) const {
    if (size <= max_expanded_size) return;
    scanner_.fail_from(start, fmt::format("with its counted repeats written out, the pattern is past the limit of {} "
                                          "characters",
                                          max_expanded_size));
  }

  static void limit_nesting(std::size_t depth, std::size_t start) {
    if (depth <= max_pattern_nesting) return;
    fail_at(start, 1, fmt::format("groups are nested past the limit of {} levels", max_pattern_nesting));
  }

  PatternScanner scanner_;
  InlineFlags flags_;
  std::uint32_t group_count_ = 0;
  std::size_t depth_ = 0;
  std::size_t stacked_repeats_ = 0;
  std::set<std::u32string> group_names_;
};

}  // namespace

Result<Pattern> parse_pattern(std::string_view text) {
  return parse_pattern(text, Flavor::re2).map([](ParsedPattern parsed) { return std::move(parsed.tree); });
}

Result<ParsedPattern> parse_pattern(std::string_view text, Flavor flavor) {
  if (flavor != Flavor::re2) {
    return tl::unexpected(Error{Error::Cause::unsupported, fmt::format("flavor {} cannot be read", name_of(flavor))});
  }
  return catching_failure([&] {
    if (text.size() > max_pattern_bytes) {
      fail_at(max_pattern_bytes, 1, fmt::format("the pattern is past the limit of {} bytes", max_pattern_bytes));
    }
    return PatternParser(text).whole();
  });
}

}  // namespace arden::syntax
