#include "optimized/regex/prefilter/literals.h"

#include <algorithm>

#include "syntax/utf8.h"

namespace arden::regex {
namespace {

using Literals = std::vector<Literal>;

constexpr std::size_t max_product = 32;
constexpr std::size_t max_wide_members = 6;
constexpr std::size_t max_byte_sets = 4096;
constexpr std::uint32_t max_copies = 8;
constexpr int max_literal_depth = 12;
// What one more literal costs the finder, as a rate of occurrences.
constexpr double rate_of_literal = 1e-7;
// One literal has a quicker finder than several.
constexpr double rate_of_several = 2e-5;

// One empty literal says nothing.
struct Knowledge {
  bool is_exact = false;  // Whether `starts` is all that matches. Then `ends` is not used.
  Literals starts{{}};    // Every match starts with one of these,
  Literals ends{{}};      // ends with one of these,
  Literals inside{{}};    // and contains one of these.
  double rate = 1;        // of `inside`
};

class LiteralFinder {
 public:
  explicit LiteralFinder(const Expressions& source) : source_(source), encodings_(source.sets.size()) {
    for (std::size_t byte = 0; byte < 256; ++byte) {
      sets.members.push_back(ByteSet{}.set(byte));
      sets.shares.push_back(share_of_byte(byte));
    }
  }

  Knowledge study(const Expression& expression, int depth) {
    if (expression.kind == Expression::Kind::look) return {.is_exact = true};
    if (expression.kind == Expression::Kind::set) return of_set(expression.set);
    if (depth == max_literal_depth) return {};
    if (expression.kind == Expression::Kind::choice) return of_choice(expression.parts, depth + 1);
    if (expression.kind == Expression::Kind::repeat) return of_repeat(expression, depth + 1);
    return of_sequence(expression.parts, depth + 1);
  }

  double rate_of(const Literals& literals) const {
    double total = literals.size() > 1 ? rate_of_several : 0;
    for (const Literal& literal : literals) {
      double rate = 1;
      for (const char16_t set : literal) rate *= sets.shares[set];
      total += rate + rate_of_literal;
    }
    return total;
  }

  ByteSets sets;

 private:
  static Literals& tail_of(Knowledge& known) { return known.is_exact ? known.starts : known.ends; }

  static std::size_t longest(const Literals& literals) {
    return std::ranges::max_element(literals, {}, &Literal::size)->size();
  }

  void consider(Knowledge& known, const Literals& literals) const {
    const double rate = rate_of(literals);
    if (rate >= known.rate) return;
    known.inside = literals;
    known.rate = rate;
  }

  void append(Knowledge& whole, const Knowledge& part) const {
    Literals& tail = tail_of(whole);
    const std::size_t product = tail.size() * part.starts.size();
    const bool joins = (product <= max_product || tail.size() == 1 || part.starts.size() == 1) &&
                       longest(tail) + longest(part.starts) <= max_probe_offset;
    if (!joins || part.starts.size() > 1) consider(whole, tail);
    if (!joins) {
      whole.is_exact = false;
      whole.ends = part.starts;
    } else if (part.starts.size() == 1) {
      for (Literal& literal : tail) literal += part.starts.front();
    } else {
      Literals joined;
      for (const Literal& first : tail) {
        for (const Literal& second : part.starts) joined.push_back(first + second);
      }
      tail = std::move(joined);
    }
    if (part.rate < whole.rate) consider(whole, part.inside);
    if (part.is_exact) return;
    consider(whole, tail_of(whole));
    whole.is_exact = false;
    whole.ends = part.ends;
  }

  const Knowledge& of_set(SetId id) {
    std::optional<Knowledge>& known = encodings_[static_cast<std::size_t>(id)];
    if (known) return *known;
    const CharSet& set = source_[id];
    Literals literals;
    for (const Range range : set.wide) {
      for (char32_t member = range.first; member <= range.last; ++member) {
        if (literals.size() == max_wide_members) return known.emplace();
        std::string encoded;
        syntax::append_utf8(encoded, member);
        literals.emplace_back(bytes_of(encoded).begin(), bytes_of(encoded).end());
      }
    }
    if (sets.members.size() == max_byte_sets) return known.emplace();
    if (set.ascii.any() || literals.empty()) literals.emplace_back(1, number_of(set.ascii));
    return known.emplace(Knowledge{.is_exact = true, .starts = std::move(literals)});
  }

  char16_t number_of(const AsciiSet& ascii) {
    ByteSet members;
    double share = 0;
    for (char16_t byte = 0; byte < first_wide; ++byte) {
      if (!ascii[byte]) continue;
      if (ascii.count() == 1) return byte;
      members[byte] = true;
      share += sets.shares[byte];
    }
    sets.members.push_back(members);
    sets.shares.push_back(std::min(share, 1.0));
    return sets.members.size() - 1;
  }

  Knowledge of_sequence(const std::vector<Expression>& parts, int depth) {
    Knowledge whole{.is_exact = true};
    // The stretch since the last part with variants, such as the "herloc" of (?i)sherlock, where s and k have three.
    Literals plain{{}};
    for (const Expression& part : parts) {
      const Knowledge* const of_one = part.kind == Expression::Kind::set ? &of_set(part.set) : nullptr;
      if (of_one != nullptr && of_one->is_exact && of_one->starts.size() == 1 &&
          plain[0].size() + 4 <= max_probe_offset) {
        plain[0] += of_one->starts[0];
      } else {
        consider(whole, plain);
        plain[0].clear();
      }
      if (of_one != nullptr) {
        append(whole, *of_one);
      } else {
        append(whole, study(part, depth));
      }
    }
    consider(whole, plain);
    consider(whole, tail_of(whole));
    return whole;
  }

  Knowledge of_choice(const std::vector<Expression>& parts, int depth) {
    Knowledge whole{.is_exact = true, .starts = {}, .ends = {}, .inside = {}};
    for (const Expression& part : parts) {
      Knowledge known = study(part, depth);
      consider(known, known.starts);
      whole.is_exact &= known.is_exact;
      std::ranges::copy(tail_of(known), std::back_inserter(whole.ends));
      std::ranges::move(known.starts, std::back_inserter(whole.starts));
      std::ranges::move(known.inside, std::back_inserter(whole.inside));
    }
    whole.rate = rate_of(whole.inside);
    return whole;
  }

  Knowledge of_repeat(const Expression& repeat, int depth) {
    if (repeat.min == 0 && repeat.max > 1) return {};
    Knowledge body = study(repeat.parts.front(), depth);
    if (repeat.min == 0) {
      if (!body.is_exact || body.starts.size() >= max_product) return {};
      body.starts.emplace_back();
      return {.is_exact = true, .starts = std::move(body.starts)};
    }
    const std::uint32_t copies = std::min(repeat.min, body.starts.size() > max_product ? 1 : max_copies);
    Knowledge whole{.is_exact = true};
    for (std::uint32_t copy = 0; copy < copies; ++copy) append(whole, body);
    consider(whole, tail_of(whole));
    if (whole.is_exact && repeat.max > copies) {
      whole.is_exact = false;
      whole.ends = whole.starts;
    }
    return whole;
  }

  const Expressions& source_;
  std::vector<std::optional<Knowledge>> encodings_;
};

// Any more than this counts as unbounded.
constexpr std::size_t max_bounded_bytes = 1 << 16;

std::size_t most_bytes(const Expressions& source, const Expression& expression) {
  if (expression.kind == Expression::Kind::set) return source[expression.set].wide.empty() ? 1 : 4;
  std::size_t most = 0;
  for (const Expression& part : expression.parts) {
    const std::size_t bytes = most_bytes(source, part);
    most = expression.kind == Expression::Kind::choice ? std::max(most, bytes) : most + bytes;
  }
  return std::min(expression.kind == Expression::Kind::repeat ? most * expression.max : most, max_bounded_bytes);
}

}  // namespace

double share_of_byte(std::size_t byte) {
  constexpr std::string_view letters = "etaoinsrhldcumfpgwybvkxjqz";
  if (const std::size_t rank = letters.find(static_cast<char>(byte | 0x20)); rank != std::string_view::npos) {
    const double share = 0.07 / (1 + static_cast<double>(rank * rank) / 24);
    return (byte & 0x20) != 0 ? share : 0.001 + share / 16;
  }
  if (byte == ' ') return 0.14;
  if (byte >= '0' && byte <= '9') return 0.012;
  if (std::string_view("\n\r\t\",-./:;_()=").find(static_cast<char>(byte)) != std::string_view::npos) return 0.012;
  // Someone who looks for a letter of some script probably has a text full of them.
  return byte >= 0xC2 ? 0.2 : byte >= first_wide ? 0.02 : 0.001;
}

std::pair<std::uint8_t, std::uint8_t> common_bits(const ByteSet& set) {
  std::uint8_t ones = 0xFF;
  std::uint8_t zeros = 0xFF;
  for (std::size_t byte = 0; byte < 256; ++byte) {
    if (!set[byte]) continue;
    ones &= byte;
    zeros &= ~byte;
  }
  return {ones | zeros, ones};
}

std::optional<RequiredLiterals> required_literals(const Nfa& nfa) {
  LiteralFinder finder(nfa.source);
  Knowledge known = finder.study(nfa.source.roots.front(), 0);
  RequiredLiterals required{.literals = std::move(known.inside), .rate = known.rate};
  // Literals that are matches save running the automaton, which is worth a few more of them.
  if (const double rate = finder.rate_of(known.starts); known.is_exact && rate <= 2 * known.rate) {
    const auto may_be_newline = [&](char16_t set) -> bool { return finder.sets.members[set]['\n']; };
    const auto may_span_lines = [&](const Literal& literal) { return std::ranges::any_of(literal, may_be_newline); };
    const bool are_matches =
        nfa.scope == Scope::search && !nfa.has_looks && std::ranges::none_of(known.starts, may_span_lines);
    required = {.literals = std::move(known.starts), .are_matches = are_matches, .rate = rate};
  }
  if (std::ranges::any_of(required.literals, &Literal::empty)) return std::nullopt;
  std::ranges::sort(required.literals);
  required.literals.erase(std::unique(required.literals.begin(), required.literals.end()), required.literals.end());
  required.sets = std::move(finder.sets);
  return required;
}

std::optional<std::size_t> longest_match(const Nfa& nfa) {
  const std::size_t most = most_bytes(nfa.source, nfa.source.roots.front());
  return most < max_bounded_bytes ? std::optional(most) : std::nullopt;
}

}  // namespace arden::regex
