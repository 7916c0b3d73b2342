#include "optimized/regex/automata/expression.h"

#include <algorithm>
#include <string>

#include "optimized/regex/automata/set_table.h"
#include "syntax/regex/parser.h"

namespace arden::regex {
namespace {

void append_flat(Expression& whole, Expression part) {
  if (part.kind != whole.kind) return whole.parts.push_back(std::move(part));
  for (Expression& inner : part.parts) whole.parts.push_back(std::move(inner));
}

Expression without_wrapper(Expression whole) {
  if (whole.parts.size() == 1) return std::move(whole.parts.front());
  return whole;
}

Expression repeat_of(Expression body, std::uint32_t min, std::uint32_t max) {
  if (max == 0 || body.is_empty_word()) return {};
  if (min == 1 && max == 1) return body;
  const auto is_plain = [](std::uint32_t least, std::uint32_t most) {
    return least <= 1 && (most == 1 || most == unbounded);
  };
  if (body.kind == Expression::Kind::repeat && is_plain(min, max) && is_plain(body.min, body.max)) {
    body.min *= min;
    body.max = std::max(body.max, max);
    return body;
  }
  Expression repeat{.kind = Expression::Kind::repeat, .min = min, .max = max};
  repeat.parts.push_back(std::move(body));
  return repeat;
}

const syntax::Pattern& unwrapped(const syntax::Pattern& pattern) {
  if (const auto* capture = pattern.as<syntax::Capture>()) return unwrapped(capture->body);
  const auto* repeat = pattern.as<syntax::Repeat>();
  return repeat != nullptr && repeat->min == 1 && repeat->max == 1U ? unwrapped(repeat->body) : pattern;
}

class Resolver {
 public:
  explicit Resolver(std::vector<CharSet>& sets) : sets_(sets), table_(sets, *dialect_of(Flavor::re2)) {}

  bool exhausted() const { return table_.exhausted(); }

  Expression resolve(const syntax::Pattern& pattern) {
    if (exhausted()) return {};
    return syntax::visit(
        pattern, [&](const syntax::EmptyWord&) { return Expression{}; },
        [&](const syntax::Literal& literal) { return leaf(table_.of(literal)); },
        [&](const syntax::Dot& dot) { return leaf(table_.of(dot)); },
        [&](const syntax::CharClass& written) { return leaf(table_.of(written)); },
        [&](const syntax::Assertion& a) { return Expression{.kind = Expression::Kind::look, .look = look_of(a.kind)}; },
        [&](const syntax::Concatenation& c) { return sequence(c.parts); },
        [&](const syntax::Alternation& a) { return choice(a.choices); },
        [&](const syntax::Repeat& r) { return repeat_of(resolve(r.body), r.min, r.max.value_or(unbounded)); },
        [&](const syntax::Capture& c) { return resolve(c.body); },
        [&](const syntax::BeyondRe2 auto&) -> Expression { syntax::refuse_beyond_re2(pattern.node()); });
  }

 private:
  static Expression leaf(SetId set) { return {.kind = Expression::Kind::set, .set = set}; }

  Expression sequence(const std::vector<syntax::Pattern>& parts) {
    Expression whole;
    whole.parts.reserve(parts.size());
    append_parts(whole, parts);
    return without_wrapper(std::move(whole));
  }

  // Nested sequences go straight into the outermost, rather than being moved once for each level.
  void append_parts(Expression& whole, const std::vector<syntax::Pattern>& parts) {
    for (const syntax::Pattern& part : parts) {
      const syntax::Pattern& inner = unwrapped(part);
      if (const auto* nested = inner.as<syntax::Concatenation>()) {
        append_parts(whole, nested->parts);
      } else {
        append(whole, resolve(inner));
      }
    }
  }

  void append(Expression& whole, Expression part) {
    if (part.kind == whole.kind) table_.charge(part.parts.size());
    if (!exhausted()) append_flat(whole, std::move(part));
  }

  // Choices of one character become one set, and an empty choice makes the rest optional.
  Expression choice(const std::vector<syntax::Pattern>& choices) {
    Expression whole{.kind = Expression::Kind::choice};
    std::optional<CharSet> characters;
    bool optional = false;
    for (const syntax::Pattern& written : choices) {
      Expression part = resolve(written);
      if (part.kind == Expression::Kind::set) {
        if (!characters) characters.emplace();
        table_.add(*characters, sets_[static_cast<std::size_t>(part.set)]);
      } else if (part.is_empty_word()) {
        optional = true;
      } else {
        append(whole, std::move(part));
      }
    }
    if (characters) {
      characters->normalize();
      whole.parts.push_back(leaf(table_.intern(std::move(*characters))));
    }
    if (whole.parts.empty()) return {};
    return repeat_of(without_wrapper(std::move(whole)), optional ? 0 : 1, 1);
  }

  const std::vector<CharSet>& sets_;
  SetTable table_;
};

enum class End { front, back };

// A search needs only the fewest repeats at either end, and a whole text starts and ends where its anchors say.
void trim(Expression& expression, End end, Scope scope, int depth = 8) {
  if (depth == 0) return;
  using enum syntax::Assertion::Kind;
  std::vector<Expression>& parts = expression.parts;
  if (expression.kind == Expression::Kind::look && scope == Scope::whole) {
    const bool implied = end == End::front
                             ? expression.look == look_of(text_start) || expression.look == look_of(line_start)
                             : expression.look == look_of(text_end) || expression.look == look_of(line_end);
    if (implied) expression = {};
  } else if (expression.kind == Expression::Kind::repeat && scope == Scope::search) {
    const std::uint32_t count = expression.min;
    expression = repeat_of(std::move(parts.front()), count, count);
    if (count == 1) trim(expression, end, scope, depth - 1);
  } else if (expression.kind == Expression::Kind::choice) {
    Expression whole{.kind = Expression::Kind::choice};
    for (Expression& part : parts) {
      trim(part, end, scope, depth - 1);
      append_flat(whole, std::move(part));
    }
    expression = std::move(whole);
  } else if (expression.kind == Expression::Kind::sequence) {
    for (std::size_t i = 0; i < parts.size(); ++i) {
      Expression& outermost = parts[end == End::front ? i : parts.size() - 1 - i];
      trim(outermost, end, scope, depth - 1);
      if (!outermost.is_empty_word()) break;
    }
    if (std::ranges::find(parts, Expression::Kind::sequence, &Expression::kind) == parts.end()) return;
    Expression whole;
    whole.parts.reserve(parts.size());
    for (Expression& part : parts) append_flat(whole, std::move(part));
    expression = without_wrapper(std::move(whole));
  }
}

bool assertion_holds(syntax::Assertion::Kind kind, Neighbour before, Neighbour after) {
  using enum syntax::Assertion::Kind;
  if (kind == word_boundary || kind == not_word_boundary) {
    return ((before == Neighbour::word) != (after == Neighbour::word)) == (kind == word_boundary);
  }
  const Neighbour outside = kind == text_start || kind == line_start ? before : after;
  return outside == Neighbour::edge || (outside == Neighbour::newline && (kind == line_start || kind == line_end));
}

}  // namespace

Look look_of(syntax::Assertion::Kind kind) {
  unsigned pairs = 0;
  for (const Neighbour before : all_neighbours) {
    for (const Neighbour after : all_neighbours)
      pairs |= assertion_holds(kind, before, after) ? look_bit(before, after) : 0;
  }
  return static_cast<Look>(pairs);
}

tl::unexpected<Error> too_large(std::string_view what) {
  return tl::unexpected(Error{Error::Cause::exhausted, "the pattern is too large to compile: " + std::string(what)});
}

Result<Expressions> read_expressions(std::span<const std::string_view> texts, Scope scope) {
  Expressions expressions;
  expressions.sets.reserve(16);
  Resolver resolver(expressions.sets);
  for (const std::string_view text : texts) {
    Result<syntax::Pattern> pattern = syntax::parse_pattern(text);
    if (!pattern) {
      pattern.error().text = expressions.roots.size();
      return tl::unexpected(std::move(pattern.error()));
    }
    Expression& root = expressions.roots.emplace_back(resolver.resolve(*pattern));
    trim(root, End::front, scope);
    trim(root, End::back, scope);
  }
  if (resolver.exhausted()) return too_large("its classes and groups hold too much");
  return expressions;
}

}  // namespace arden::regex
