#include "syntax/regex/printer.h"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

#include "syntax/parse_failure.h"
#include "syntax/regex/flag_needs.h"
#include "syntax/regex/naming.h"
#include "syntax/regex/parser.h"
#include "syntax/regex/spellings.h"
#include "syntax/regex/writer.h"

namespace arden::syntax {
namespace {

class PatternPrinter {
 public:
  PatternPrinter(const Pattern& pattern, Flavor flavor, const Chooser& chooser)
      : out_(grammar_of(flavor), chooser), grammar_(out_.grammar), naming_(pattern, out_) {
    write_front_flags(pattern);
    write(pattern, Binding::alternation);
  }

  std::string text() && { return std::move(out_.text); }

 private:
  enum class Binding { alternation, concatenation, repeat, atom };

  // A flag that every leaf shares is written once, in front.
  void write_front_flags(const Pattern& pattern) {
    const bool must_share = grammar_.flags.reach == FlagRules::Reach::engine;
    std::string letters = must_share || !out_.one_in(4) ? shared_letters(pattern, grammar_) : "";
    for (const FlagLetter& letter : grammar_.flags.letters) {
      const bool is_free = letter.sets == flag::verbose || letter.sets == flag::ungreedy;
      if (is_free ? out_.one_in(6) : letter.sets == flag::shared_names && naming_.shares_names())
        letters += letter.letter;
    }
    for (const char letter : letters) out_.flags = grammar_.flag_named(letter)->turned(true, out_.flags);
    if (!letters.empty()) out_.text = "(?" + letters + ")";
  }

  Binding binding_of(const Pattern& pattern) const {
    const auto atom_with = [&](Construct construct) {
      return grammar_.constructs[construct] == Support::present ? Binding::atom : Binding::repeat;
    };
    if (pattern.is<Alternation>()) return Binding::alternation;
    if (pattern.is<Concatenation>() || pattern.is<EmptyWord>()) return Binding::concatenation;
    if (pattern.is<Assertion>()) {
      return grammar_.repeats.brace_after_escape ? atom_with(Construct::repeated_anchor) : Binding::repeat;
    }
    if (pattern.is<LookAround>()) return atom_with(Construct::repeated_look);
    const bool is_repeat = pattern.is<Repeat>() || (pattern.is<Atomic>() && pattern.as<Atomic>()->possessive);
    return is_repeat && grammar_.has(Construct::plain_group) ? Binding::repeat : Binding::atom;
  }

  void write(const Pattern& pattern, Binding needed) {
    const auto bare = [&] { visit(pattern, [&](const auto& node) { this->write_node(node, pattern); }); };
    const Binding binding = binding_of(pattern);
    const FlagNeeds needs = needs_of(pattern, grammar_);
    if (needs.are_met_by(out_.flags)) {
      const bool needless = binding >= Binding::repeat && grammar_.has(Construct::plain_group) && out_.one_in(16);
      return binding < needed || needless ? enclose(opening(GroupKind::plain), bare) : bare();
    }
    const std::optional<FlagChange> change = change_to_meet(needs, out_.flags, grammar_);
    if (!change) out_.refuse(std::string(construct_name(pattern.node())) + " with these flags");
    if (grammar_.flags.reach == FlagRules::Reach::group && binding >= needed && out_.one_in(3)) {
      out_.text += "(?" + change->letters + ")";
      out_.flags = change->flags;
      return bare();
    }
    out_.require(Construct::scoped_flags);
    enclose("?" + change->letters + ":", [&] {
      out_.flags = change->flags;
      bare();
    });
  }

  template <class Body>
  void enclose(const std::string& opening, Body body) {
    const FlagSet outer = out_.flags;
    out_.text += '(' + opening;
    body();
    out_.text += ')';
    out_.flags = outer;
  }

  void enclose_body(const std::string& opening, const Pattern& body, Binding needed = Binding::alternation) {
    enclose(opening, [&] { write(body, needed); });
  }

  std::string opening(GroupKind kind) const {
    std::vector<std::string> spellings;
    std::string_view what;
    for (const GroupSpelling& spelling : group_spellings) {
      if (spelling.kind != kind) continue;
      if (what.empty()) what = name_of(spelling.construct);
      if (out_.offers(spelling.construct)) spellings.emplace_back(spelling.text);
    }
    return out_.pick(std::move(spellings), what);
  }

  void write_gap() {
    if (out_.under(flag::verbose) && out_.one_in(2)) out_.text += out_.pick({" ", "\n\t", " # a) [note\n"}, "");
    if (grammar_.has(Construct::comment_group) && out_.one_in(16)) out_.text += "(?#a (note)";
  }

  void write_node(const EmptyWord& /*node*/, const Pattern& /*pattern*/) {}
  void write_node(const CharClass& /*node*/, const Pattern& pattern) { out_.write_class(pattern); }
  void write_node(const ClassOperation& /*node*/, const Pattern& pattern) { out_.write_class(pattern); }
  void write_node(const auto& node, const Pattern& /*pattern*/) { write_node(node); }

  void write_node(const Literal& node) { out_.write_character(node.code_point, Setting::pattern); }
  void write_node(const Backreference& node) { naming_.write_reference(node); }
  void write_node(const Capture& node) { enclose_body(naming_.open_group(), node.body); }

  void write_node(const Dot& node) {
    out_.text += node == Dot{} && grammar_.has(Construct::not_newline) && out_.one_in(4) ? "\\N" : ".";
  }

  void write_node(const LineBreak& /*node*/) {
    out_.require(Construct::line_break);
    out_.text += "\\R";
  }

  void write_node(const Grapheme& /*node*/) {
    out_.require(Construct::grapheme);
    out_.text += "\\X";
  }

  void write_node(const Assertion& node) {
    using enum Assertion::Kind;
    const bool starts = node.kind == line_start || (node.kind == text_start && !node.escaped);
    if (starts || node.kind == line_end || (node.kind == text_end && !node.escaped)) {
      out_.text += starts ? '^' : '$';
      return;
    }
    std::vector<std::string> spellings;
    std::string_view what;
    for (const AnchorSpelling& spelling : anchor_spellings) {
      if (spelling.kind != node.kind) continue;
      if (what.empty()) what = spelling.text;
      if (spelling.is_in(grammar_)) spellings.emplace_back(spelling.text);
    }
    out_.text += out_.pick(std::move(spellings), what);
  }

  void write_node(const Concatenation& node) {
    for (const Pattern& part : node.parts) {
      write(part, Binding::repeat);
      write_gap();
    }
  }

  void write_node(const Alternation& node, bool resets_groups = false) {
    const std::uint32_t before = naming_.last;
    std::uint32_t after = before;
    for (const Pattern& choice : node.choices) {
      if (&choice != &node.choices.front()) out_.text += '|';
      if (resets_groups) naming_.last = before;
      write(choice, Binding::concatenation);
      after = std::max(after, naming_.last);
    }
    naming_.last = after;
  }

  void write_node(const BranchReset& node) {
    const auto* choices = node.body.as<Alternation>();
    if (choices == nullptr) out_.refuse("a branch reset without branches");
    enclose(opening(GroupKind::branch_reset), [&] { write_node(*choices, true); });
  }

  void write_node(const LookAround& node) {
    using enum GroupKind;
    const GroupKind kind = node.behind ? (node.negated ? not_behind : behind) : (node.negated ? not_ahead : ahead);
    enclose_body(opening(kind), node.body, node.enclosed ? Binding::concatenation : Binding::alternation);
  }

  void write_node(const Atomic& node) {
    if (!node.possessive) return enclose_body(opening(GroupKind::atomic), node.body);
    const auto* repeat = node.body.as<Repeat>();
    out_.require(Construct::possessive_repeat);
    if (repeat == nullptr || repeat->lazy) out_.refuse("a possessive repeat of anything but a greedy one");
    if (repeat->counted && !grammar_.repeats.suffix_after_braces) out_.refuse("a possessive repeat with counts");
    write_repeat(*repeat, "+");
  }

  void write_node(const Repeat& node) {
    if (node.lazy) out_.require(Construct::lazy_repeat);
    write_repeat(node, node.lazy != out_.under(flag::ungreedy) ? "?" : "");
  }

  void write_repeat(const Repeat& node, std::string_view suffix) {
    write(node.body, Binding::atom);
    write_gap();
    if (!node.counted && !node.max && node.min <= 1) {
      out_.text += node.min == 0 ? '*' : '+';
    } else if (!node.counted && node.min == 0 && node.max == 1) {
      out_.text += '?';
    } else if (node.max == node.min && (suffix.empty() || grammar_.repeats.suffix_after_braces) && !out_.one_in(4)) {
      out_.text += fmt::format("{{{}}}", node.min);
    } else if (node.min == 0 && node.max && out_.offers(Construct::omitted_minimum) && out_.one_in(4)) {
      out_.text += fmt::format("{{,{}}}", *node.max);
    } else {
      out_.text += fmt::format("{{{},{}}}", node.min, node.max ? std::to_string(*node.max) : "");
    }
    out_.text += suffix;
  }

  PatternWriter out_;
  const Grammar& grammar_;
  GroupNaming naming_;
};

// The innermost node of `wanted` that `found` does not have in its place.
Pattern first_difference(Pattern wanted, Pattern found) {
  while (true) {
    const std::vector<Pattern> left = children_of(wanted);
    const std::vector<Pattern> right = children_of(found);
    const auto [one, other] = std::ranges::mismatch(left, right);
    if (one == left.end() || other == right.end()) return wanted;
    wanted = *one;
    found = *other;
  }
}

}  // namespace

// The parser has the last word on what a flavor can say, so its limits and rules need no second statement here.
Result<std::string> print_pattern(const Pattern& pattern, Flavor flavor, const Chooser& chooser) {
  Result<std::string> text = catching_failure([&] { return PatternPrinter(pattern, flavor, chooser).text(); });
  if (!text) return text;
  const Result<ParsedPattern> again = parse_pattern(*text, flavor);
  if (again && again->tree == pattern) return text;
  const std::string message =
      again ? fmt::format("{} of this form cannot be written in flavor {}",
                          construct_name(first_difference(pattern, again->tree).node()), name_of(flavor))
            : again.error().message;
  return tl::unexpected(Error{Error::Cause::unsupported, message});
}

std::string to_text(const Pattern& pattern) {
  Result<std::string> text = catching_failure([&] { return PatternPrinter(pattern, Flavor::re2, {}).text(); });
  if (!text) throw std::invalid_argument(text.error().message);
  return *std::move(text);
}

}  // namespace arden::syntax
