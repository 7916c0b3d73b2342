// Recursive descent over sequences, alternations and groups. Every difference between flavors is read from grammar.h.
#include "syntax/regex/parser.h"

#include <fmt/core.h>

#include <algorithm>

#include "syntax/parse_failure.h"
#include "syntax/regex/anchors.h"
#include "syntax/regex/blocks.h"
#include "syntax/regex/brackets.h"
#include "syntax/regex/escapes.h"
#include "syntax/regex/groups.h"
#include "syntax/regex/look_behind.h"
#include "syntax/regex/openings.h"
#include "syntax/regex/repeats.h"

namespace arden::syntax {
namespace {

class PatternParser {
 public:
  PatternParser(std::string_view text, Flavor flavor, const GroupTable* first_reading)
      : scanner_(text, grammar_of(flavor)), grammar_(scanner_.grammar), groups_(scanner_, first_reading) {}

  ParsedPattern whole() {
    Sized result = alternation(false);
    if (!scanner_.at_end()) fail_at(scanner_.offset(), 1, "this ) closes nothing");
    return {std::move(result.pattern), grammar_.flavor, groups_.count(), scanner_.take_notes()};
  }

  const GroupTable& groups() const { return groups_; }

 private:
  struct Sized {
    Pattern pattern;
    std::size_t expanded_size = 1;
    std::size_t branches = 1;
  };

  // What a repeat would find before it.
  enum class Last { nothing, atom, anchor, look_around, repeat, distant_repeat };

  // The parts of one concatenation. The size of the last is kept because a repeat may yet follow it.
  struct Sequence {
    std::vector<Pattern> parts;
    std::size_t expanded_size = 0;
    std::size_t last_size = 0;
    Last last = Last::nothing;

    void add(Sized part, Last kind = Last::atom) {
      parts.push_back(std::move(part.pattern));
      expanded_size += last_size = part.expanded_size;
      last = kind;
    }
  };

  Sized alternation(bool resets_groups) {
    const std::size_t start = scanner_.offset();
    const std::uint32_t groups_before = groups_.last();
    std::uint32_t groups_after = groups_before;
    std::vector<Pattern> choices;
    std::size_t size = 0;
    do {
      if (resets_groups) groups_.set_last(groups_before);
      Sequence choice = sequence();
      at_front_ = false;
      groups_after = std::max(groups_after, groups_.last());
      size += choice.expanded_size;
      choices.push_back(concatenation_of(std::move(choice.parts)));
    } while (scanner_.take("|"));
    groups_.set_last(groups_after);
    limit_size(size, start);
    const std::size_t branches = choices.size();
    return {alternation_of(std::move(choices)), std::max<std::size_t>(size, 1), branches};
  }

  Sequence sequence() {
    Sequence result;
    const std::string_view ends = depth_ == 0 && grammar_.has(Construct::lone_parenthesis) ? "|" : "|)";
    while (true) {
      if (scanner_.skip_between_items()) pass_gap(result);
      if (scanner_.at_end() || scanner_.sees_one_of(ends)) return result;
      const std::size_t start = scanner_.offset();
      if (!scanner_.sees_one_of("\\()[]{}.^$*+?")) {
        result.add({literal(scanner_.raw_character(), start)});
      } else if (std::optional<Quantifier> quantifier = read_quantifier(scanner_)) {
        repeat_last(result, *quantifier, start);
      } else if (scanner_.sees("(")) {
        add_group(result);
      } else {
        add_leaf(result);
      }
      at_front_ = at_front_ && result.parts.empty();
    }
  }

  void pass_gap(Sequence& sequence) const {
    if (sequence.last == Last::repeat && grammar_.repeats.stack_when_apart) sequence.last = Last::distant_repeat;
  }

  void check_repeatable(Last last, const Quantifier& quantifier, std::size_t start) {
    const bool stacks =
        last == Last::distant_repeat || (last == Last::repeat && grammar_.has(Construct::stacked_repeat));
    if (stacks) return scanner_.limit_nesting(++stacked_repeats_, start);
    if (last == Last::anchor) scanner_.require(Construct::repeated_anchor, start);
    if (last == Last::look_around) scanner_.require(Construct::repeated_look, start);
    if (last != Last::nothing && last != Last::repeat) return;
    if (quantifier.counted && grammar_.knows(Construct::counted_nothing) &&
        (last == Last::nothing || !grammar_.has(Construct::literal_brace))) {
      scanner_.require(Construct::counted_nothing, start);
    }
    if (last == Last::nothing) scanner_.fail_from(start, "this repeat has nothing before it to repeat");
    if (grammar_.has(Construct::possessive_repeat)) scanner_.fail_from(start, "a repeat cannot follow a repeat");
    scanner_.fail_from(start, "a repeat cannot follow a repeat, and possessive repeats are not supported");
  }

  void repeat_last(Sequence& sequence, Quantifier quantifier, std::size_t start) {
    check_repeatable(sequence.last, quantifier, start);
    read_quantifier_suffix(scanner_, quantifier);
    const std::size_t size = sequence.last_size * std::max(1U, quantifier.max.value_or(quantifier.min));
    limit_size(size, start);
    Pattern repeat = Pattern::of(
        Repeat{std::move(sequence.parts.back()), quantifier.min, quantifier.max, quantifier.counted, quantifier.lazy});
    sequence.parts.pop_back();
    sequence.expanded_size -= sequence.last_size;
    sequence.add({quantifier.possessive ? Pattern::of(Atomic{repeat, true}) : repeat, size}, Last::repeat);
  }

  Pattern literal(char32_t code_point, std::size_t start) {
    if (code_point >= 0x80 && scanner_.under(flag::bytes)) scanner_.require(Construct::wide_among_bytes, start);
    return Pattern::of(Literal{code_point, scanner_.under(flag::fold_case), folding_under(scanner_.flags)});
  }

  void add_leaf(Sequence& sequence) {
    const std::optional<Pattern> anchor = read_anchor(scanner_);
    sequence.add({anchor ? *anchor : leaf()}, anchor ? Last::anchor : Last::atom);
  }

  Pattern leaf() {
    const std::size_t start = scanner_.offset();
    if (scanner_.sees("[")) return read_bracket_class(scanner_, depth_);
    if (std::optional<Pattern> wildcard = read_wildcard(scanner_)) return *std::move(wildcard);
    if (std::optional<Pattern> reference = groups_.read_reference()) return placed(*std::move(reference), start);
    if (auto ranges = read_block(scanner_)) return class_under_flags(scanner_, *std::move(ranges), false, start);
    if (auto named = read_escaped_class(scanner_))
      return class_under_flags(scanner_, {*std::move(named)}, false, start);
    if (scanner_.sees("\\")) return literal(read_character(scanner_, Setting::pattern), start);
    const char32_t c = scanner_.raw_character();
    if (c == '{' && !grammar_.repeats.brace_after_escape && start >= 2 && scanner_.since(start - 2)[0] == '\\' &&
        is_ascii_letter(scanner_.since(start - 2)[1])) {
      scanner_.fail_as_invalid(start, "a { that starts no repeat, after an escape,");
    }
    if (c == ')') scanner_.require(Construct::lone_parenthesis, start);
    scanner_.require(c == '{' ? Construct::literal_brace : Construct::literal_closer, start);
    return literal(c, start);
  }

  Pattern placed(Pattern reference, std::size_t start) {
    if (look_behinds_ > 0) scanner_.require(Construct::reference_behind, start);
    return reference;
  }

  void add_group(Sequence& sequence) {
    using enum GroupKind;
    const std::size_t start = scanner_.offset();
    const FlagSet outer_flags = scanner_.flags;
    Opening opening = read_opening(scanner_, at_front_);
    if (opening.kind == flags_only) return pass_flags(sequence, start);
    if (opening.kind == reference) return sequence.add({placed(groups_.reference_by_name(opening.name, start), start)});
    if (opening.kind == extended_class) return sequence.add({read_extended_class(scanner_, depth_)});
    const bool is_behind = opening.kind == behind || opening.kind == not_behind;
    const bool is_look = is_behind || opening.kind == ahead || opening.kind == not_ahead;
    const auto number = opening.kind == capture ? groups_.open(opening.name, start) : std::nullopt;
    look_behinds_ += is_behind ? 1 : 0;
    Sized body = nested(opening.kind == branch_reset, start);
    look_behinds_ -= is_behind ? 1 : 0;
    if (!scanner_.take(")")) fail_at(start, 1, "missing ) to close this group");
    scanner_.flags = outer_flags;
    if (number) groups_.close();
    body.pattern = wrapped(body, opening, number, start);
    sequence.add(std::move(body), is_look ? Last::look_around : Last::atom);
  }

  Sized nested(bool resets_groups, std::size_t start) {
    at_front_ = false;
    scanner_.limit_nesting(++depth_, start);
    Sized body = alternation(resets_groups);
    --depth_;
    return body;
  }

  Pattern wrapped(const Sized& body, const Opening& opening, std::optional<std::uint32_t> number, std::size_t start) {
    using enum GroupKind;
    const GroupKind kind = opening.kind;
    if (number) return Pattern::of(Capture{body.pattern, *number, opening.name});
    if (kind == atomic) return Pattern::of(Atomic{body.pattern});
    // Only the choices written directly inside share their numbers.
    if (kind == branch_reset && body.branches > 1) return Pattern::of(BranchReset{body.pattern});
    if (kind == ahead || kind == not_ahead) return Pattern::of(LookAround{body.pattern, false, kind == not_ahead});
    if (kind != behind && kind != not_behind) return body.pattern;
    const LookAround look{body.pattern, true, kind == not_behind, body.branches == 1 && body.pattern.is<Alternation>()};
    check_look_behind(scanner_, look, start);
    return Pattern::of(look);
  }

  void pass_flags(Sequence& sequence, std::size_t start) {
    if (grammar_.flags.reach == FlagRules::Reach::rest_as_group) {
      sequence.add(nested(false, start));
    } else if (grammar_.flags.are_transparent) {
      pass_gap(sequence);
    } else {
      sequence.last = Last::nothing;
    }
  }

  void limit_size(std::size_t size, std::size_t start) const {
    if (size <= max_expanded_size) return;
    scanner_.fail_at_limit(start, scanner_.offset() - start,
                           fmt::format("with its counted repeats written out, the pattern is past the limit of {} "
                                       "characters",
                                       max_expanded_size));
  }

  PatternScanner scanner_;
  const Grammar& grammar_;
  GroupTable groups_;
  bool at_front_ = true;
  std::size_t depth_ = 0;
  std::size_t look_behinds_ = 0;
  std::size_t stacked_repeats_ = 0;
};

}  // namespace

Result<Pattern> parse_pattern(std::string_view text) {
  return parse_pattern(text, Flavor::re2).map([](ParsedPattern parsed) { return std::move(parsed.tree); });
}

Result<ParsedPattern> parse_pattern(std::string_view text, Flavor flavor) {
  return catching_failure([&] {
    if (text.size() > max_pattern_bytes) {
      PatternScanner(text, grammar_of(flavor))
          .fail_at_limit(max_pattern_bytes, 1,
                         fmt::format("the pattern is past the limit of {} bytes", max_pattern_bytes));
    }
    PatternParser first(text, flavor, nullptr);
    ParsedPattern parsed = first.whole();
    return first.groups().needs_second_reading() ? PatternParser(text, flavor, &first.groups()).whole() : parsed;
  });
}

}  // namespace arden::syntax
