// Flavors that backtrack agree with the automata when no repeat can take an empty round: then a path that comes back to
// a choice at the same position could only fail again. They also agree on how to go on if no match is empty.
#include "optimized/regex/program/term.h"

#include <algorithm>

#include "optimized/regex/automata/set_table.h"
#include "optimized/regex/program/assertions.h"
#include "syntax/regex/parser.h"

namespace arden::regex::find {
namespace {

constexpr std::size_t max_written_out = 4'000'000;

class TermReader {
 public:
  TermReader(Source& source, const Dialect& dialect)
      : source_(source), dialect_(dialect), table_(source.sets, dialect) {}

  Term read(const syntax::Pattern& pattern) {
    if (table_.exhausted()) return {};
    return syntax::visit(
        pattern, [&](const syntax::EmptyWord&) { return Term{}; },
        [&](const syntax::Literal& literal) { return leaf(literal); },
        [&](const syntax::Dot& dot) { return leaf(dot); },
        [&](const syntax::CharClass& written) { return leaf(written); },
        [&](const syntax::ClassOperation& operation) { return leaf(operation); },
        [&](const syntax::Assertion& assertion) { return look(assertion); },
        [&](const syntax::Concatenation& concatenation) { return sequence(concatenation); },
        [&](const syntax::Alternation& alternation) { return choice(alternation); },
        [&](const syntax::Repeat& written) { return repeat(written); },
        [&](const syntax::Capture& capture) { return group(capture); },
        [&](const auto&) { return decline(syntax::construct_name(pattern.node())); });
  }

  Term decline(std::string_view what) {
    if (declined_.empty()) declined_ = what;
    return {};
  }

  std::string declined() const {
    return table_.unknown_name().empty() ? declined_ : "the property " + table_.unknown_name();
  }
  bool exhausted() const { return table_.exhausted(); }

 private:
  template <class Leaf>
  Term leaf(const Leaf& written) {
    if (!dialect_.is_native) check(written);
    return set_term(table_.of(written));
  }

  static Term set_term(SetId set) {
    return {.kind = Term::Kind::set, .nullable = false, .number = static_cast<std::uint32_t>(set)};
  }

  void check_folding(bool fold_case, syntax::Repertoire folding) {
    if (fold_case && (dialect_.folding == Folding::unknown || folding != syntax::Repertoire::usual))
      decline("its way of folding case");
  }

  void check(const syntax::Literal& literal) { check_folding(literal.fold_case, literal.folding); }

  void check(const syntax::Dot& dot) {
    if (dot.line_ends != syntax::LineEnds::usual) decline("a flag for line ends");
  }

  void check(const syntax::ClassOperation& /*operation*/) { decline("an operation on classes"); }

  void check(const syntax::CharClass& written) {
    check_folding(written.fold_case, written.folding);
    for (const syntax::ClassItem& item : written.items) {
      const auto* name = std::get_if<syntax::NamedClass>(&item);
      if (name == nullptr) continue;
      const bool is_shorthand =
          name->family == syntax::NamedClass::Family::perl && name->name != "h" && name->name != "v";
      if (written.fold_case) decline("a named class under the flag i");
      if (name->repertoire != syntax::Repertoire::usual ||
          (!is_shorthand && name->family != syntax::NamedClass::Family::unicode)) {
        decline("the class " + name->name);
      }
    }
  }

  Term look(const syntax::Assertion& assertion) {
    const std::optional<Condition> condition = condition_of(assertion, dialect_);
    if (!condition) return decline("one of its anchors or boundaries");
    std::vector<Condition>& known = source_.conditions;
    const auto number = static_cast<std::uint32_t>(std::ranges::find(known, *condition) - known.begin());
    if (number == known.size()) known.push_back(*condition);
    return {.kind = Term::Kind::look, .number = number};
  }

  Term sequence(const syntax::Concatenation& concatenation) {
    Term whole;
    whole.parts.reserve(concatenation.parts.size());
    append(whole, concatenation);
    if (whole.parts.size() == 1) return std::move(whole.parts.front());
    return whole;
  }

  void append(Term& whole, const syntax::Concatenation& concatenation) {
    for (const syntax::Pattern& written : concatenation.parts) {
      if (const auto* nested = written.as<syntax::Concatenation>()) {
        append(whole, *nested);
        continue;
      }
      Term part = read(written);
      whole.nullable &= part.nullable;
      if (part.kind != Term::Kind::sequence) {
        whole.parts.push_back(std::move(part));
      } else {
        table_.charge(part.parts.size());
        std::ranges::move(part.parts, std::back_inserter(whole.parts));
      }
    }
  }

  // Neighbouring branches of one character each become one set.
  Term choice(const syntax::Alternation& alternation) {
    std::vector<Term> branches;
    branches.reserve(alternation.choices.size());
    for (const syntax::Pattern& written : alternation.choices) branches.push_back(read(written));
    Term whole{.kind = Term::Kind::choice, .nullable = std::ranges::any_of(branches, &Term::nullable)};
    auto kept = branches.begin();
    for (auto first = branches.begin(); first != branches.end(); ++kept) {
      const auto last =
          std::find_if(first, branches.end(), [](const Term& term) { return term.kind != Term::Kind::set; });
      if (last - first < 2) {
        std::swap(*kept, *first++);
        continue;
      }
      CharSet characters;
      for (; first != last; ++first) table_.add(characters, source_.sets[first->number]);
      characters.normalize();
      *kept = set_term(table_.intern(std::move(characters)));
    }
    branches.erase(kept, branches.end());
    if (branches.size() == 1) return std::move(branches.front());
    whole.parts = std::move(branches);
    return whole;
  }

  Term repeat(const syntax::Repeat& written) {
    const std::size_t groups_before = groups_read_;
    Term body = read(written.body);
    const std::uint32_t max = written.max.value_or(unbounded);
    if (!dialect_.is_native && body.nullable) return decline("a repeat of something that can be empty");
    if (dialect_.resets_groups && max > 1 && groups_read_ > groups_before) return decline("a group in a loop");
    if (max == 0) return {};
    if (written.min == 1 && max == 1) return body;
    source_.has_empty_loop |= max == unbounded && body.nullable;
    Term whole{.kind = Term::Kind::repeat,
               .nullable = written.min == 0 || body.nullable,
               .lazy = written.lazy,
               .min = written.min,
               .max = max};
    whole.parts.push_back(std::move(body));
    return whole;
  }

  Term group(const syntax::Capture& capture) {
    ++groups_read_;
    source_.group_names[capture.number] = capture.name;
    Term whole{.kind = Term::Kind::group, .number = capture.number};
    whole.parts.push_back(read(capture.body));
    whole.nullable = whole.body().nullable;
    return whole;
  }

  Source& source_;
  const Dialect& dialect_;
  SetTable table_;
  std::string declined_;
  std::size_t groups_read_ = 0;
};

struct WrittenOut {
  std::size_t nodes = 0;
  std::size_t length = 0;
};

WrittenOut written_out(const Term& term) {
  if (term.kind == Term::Kind::set) return {1, 1};
  const bool is_choice = term.kind == Term::Kind::choice;
  WrittenOut whole{.nodes = term.kind == Term::Kind::group ? 2U : term.kind == Term::Kind::sequence ? 0U : 1U};
  for (const Term& part : term.parts) {
    const WrittenOut inner = written_out(part);
    whole.nodes += inner.nodes + (is_choice ? 1 : 0);
    whole.length = is_choice ? std::max(whole.length, inner.length) : whole.length + inner.length;
  }
  const std::size_t copies =
      term.kind != Term::Kind::repeat ? 1 : std::max(term.max == unbounded ? term.min : term.max, 1U);
  return {std::min(whole.nodes * copies, max_written_out + 1), std::min(whole.length * copies, max_written_out)};
}

bool is_anchored(const Term& term, const Source& source) {
  if (term.kind == Term::Kind::look) return source.conditions[term.number] == at_text_start;
  if (term.parts.empty() || (term.kind == Term::Kind::repeat && term.min == 0)) return false;
  if (term.kind != Term::Kind::choice) return is_anchored(term.parts.front(), source);
  return std::ranges::all_of(term.parts, [&](const Term& part) { return is_anchored(part, source); });
}

std::vector<std::uint32_t> branch_groups_of(const Source& source) {
  if (source.root.kind != Term::Kind::choice || source.root.parts.size() > max_named_branches) return {};
  const std::size_t count = std::ranges::count(source.root.parts, Term::Kind::group, &Term::kind);
  if (count == 0 || count + 1 != source.group_names.size()) return {};
  std::vector<std::uint32_t> groups(source.root.parts.size());
  std::ranges::transform(source.root.parts, groups.begin(),
                         [](const Term& part) { return part.kind == Term::Kind::group ? part.number : 0; });
  return groups;
}

syntax::Pattern between_edges(const syntax::Pattern& pattern) {
  using enum syntax::Assertion::Kind;
  return syntax::concatenation_of({syntax::Pattern::of(syntax::Assertion{text_start, true}), pattern,
                                   syntax::Pattern::of(syntax::Assertion{text_end, true})});
}

tl::unexpected<Error> declined(Flavor flavor, const std::string& what) {
  return tl::unexpected(
      Error{Error::Cause::unsupported,
            "the fast matcher does not take this " + std::string(name_of(flavor)) + " pattern, because of " + what});
}

}  // namespace

Result<Source> read_source(std::string_view pattern, Flavor flavor, Scope scope) {
  Result<syntax::ParsedPattern> parsed = syntax::parse_pattern(pattern, flavor);
  if (!parsed) return tl::unexpected(std::move(parsed.error()));
  const Dialect* const dialect = dialect_of(flavor);
  if (dialect == nullptr) return declined(flavor, "the rule that the longest match wins");

  Source source;
  source.sets.reserve(16);
  source.group_names.resize(parsed->group_count + 1);
  TermReader reader(source, *dialect);
  source.root = reader.read(scope == Scope::whole ? between_edges(parsed->tree) : parsed->tree);
  if (reader.exhausted()) return too_large("its classes and groups hold too much");
  if (!dialect->is_native && source.root.nullable && scope == Scope::search)
    reader.decline("a match that can be empty");
  if (const std::string what = reader.declined(); !what.empty()) return declined(flavor, what);

  const WrittenOut size = written_out(source.root);
  if (size.nodes > max_written_out) return too_large("its automaton has more than 4,000,000 nodes");
  source.straight_length = size.length;
  source.branch_groups = branch_groups_of(source);
  source.is_anchored = is_anchored(source.root, source);
  source.neighbours.has_wide_words = std::ranges::any_of(source.conditions, [](Condition condition) {
    return condition.tells_apart(Beside::wide_word, Beside::other) ||
           condition.mirrored().tells_apart(Beside::wide_word, Beside::other);
  });
  return source;
}

}  // namespace arden::regex::find
