#include "fuzz/kinds/rewrites/generate.h"

#include <fmt/format.h>

#include <algorithm>

#include "fuzz/kinds/matching/flavors.h"
#include "fuzz/kinds/regex/enumerate.h"
#include "fuzz/kinds/regex/parsed.h"
#include "fuzz/kinds/regex/spelling.h"
#include "fuzz/kinds/rewrites/forms.h"
#include "fuzz/kinds/rewrites/material.h"
#include "syntax/utf8.h"

namespace arden::fuzz::rewriting {
namespace {

using patterns::Pattern;
using patterns::Swarm;

constexpr std::size_t most_attempts = 40;
constexpr std::size_t longest_pattern = 70;

Features features_for(const Allowed& allowed) { return allowed.common_with(spans::features_of_flavor(allowed.flavor)); }

std::size_t end_of(std::string_view text, std::string_view closers, std::size_t from) {
  return std::min(text.find_first_of(closers, from), text.size() - 1) + 1;
}

// A rough split is enough, since every result is parsed. A class is not one token, so that its members change too.
std::size_t token_size(std::string_view rest) {
  if (rest.starts_with("(?<=") || rest.starts_with("(?<!") || rest.starts_with("\\x")) return 4;
  if (rest.starts_with("(?")) return end_of(rest, ":=!>|)", 2);
  if (rest.starts_with("[^")) return 2;
  std::size_t size = rest.starts_with('\\') ? 1 : 0;
  const auto first = syntax::decode_first(rest.substr(size));
  size += first ? first->bytes : 1;
  if (rest.starts_with('{')) size = end_of(rest, "}", 0);
  const bool is_quantifier = std::string_view("*+?{").find(rest.front()) != std::string_view::npos;
  return is_quantifier && size < rest.size() && (rest[size] == '?' || rest[size] == '+') ? size + 1 : size;
}

std::vector<std::string> tokens_of(std::string_view text) {
  std::vector<std::string> tokens;
  while (!text.empty()) {
    tokens.emplace_back(text.substr(0, token_size(text)));
    text.remove_prefix(tokens.back().size());
  }
  return tokens;
}

std::string replacement_for(const std::string& token, Material& material, Random& random) {
  if (token.front() == '(') return random.one_in(4) ? random.pick({"(?=", "(?!", "(?<=", "(?<!"}) : material.opening();
  if (token == "[" || token == "[^") return token == "[" ? "[^" : "[";
  if (std::string_view("*+?{").find(token.front()) == std::string_view::npos) {
    return random.one_in(6) ? material.assertion() : material.character();
  }
  // A rule about counts is often right for one number and wrong for the next.
  if (const std::size_t at = token.find_first_of("0123456789", random.below(token.size()));
      at != std::string::npos && random.percent(70)) {
    return std::string(token).replace(at, 1, 1, static_cast<char>('0' + random.below(5)));
  }
  if (!random.one_in(3)) return material.quantifier();
  return token.size() > 1 && token.back() == '?' ? token.substr(0, token.size() - 1) : token + '?';
}

std::string edited(std::vector<std::string> tokens, Material& material, Random& random) {
  std::string flags;
  if (!tokens.empty() && tokens.front().starts_with("(?") && tokens.front().ends_with(')')) {
    flags = tokens.front();
    tokens.erase(tokens.begin());
  }
  const auto joined = [&] { return fmt::format("{}", fmt::join(tokens, "")); };
  if (tokens.empty() || random.one_in(5)) return flags + material.in_context(joined());
  if (random.one_in(12)) return material.flags() + joined();
  const std::size_t at = random.below(tokens.size());
  const std::size_t last = std::min(at + random.below(4), tokens.size() - 1);
  const std::string token = tokens[at];
  const std::string replacement = replacement_for(token, material, random);
  switch (random.below(10)) {
    case 0:
    case 1:
      std::ranges::replace(tokens, token, replacement);
      break;
    case 2:
      tokens.erase(tokens.begin() + at, tokens.begin() + last + 1);
      break;
    case 3:
      tokens[at] += material.quantifier();
      break;
    case 4:
      tokens[at] += random.pick({material.character(), material.assertion(), std::string("|"), random.pick(tokens)});
      break;
    case 5:
      tokens[at].insert(0, material.opening());
      tokens[last] += ')';
      break;
    case 6:
      std::swap(tokens[at], tokens[last]);
      break;
    default:
      tokens[at] = replacement;
  }
  return flags + joined();
}

patterns::Patterns repeats_of(const Pattern& x) {
  return {patterns::capture(x),
          patterns::star(x),
          patterns::repeat(x, 1, patterns::unbounded),
          patterns::repeat(x, 0, 1),
          patterns::counted(x, 0, 0),
          patterns::counted(x, 2, 2),
          patterns::counted(x, 1, 2),
          Pattern::of(syntax::Repeat{.body = x, .lazy = true})};
}

}  // namespace

std::optional<std::string> admitted(const std::string& text, const Allowed& allowed) {
  const Case question{.kind = kinds::rewrite, .flavor = allowed.flavor, .pattern = text};
  const auto& parsed = patterns::parsed_patterns_of(question);
  if (!parsed) return std::nullopt;
  // A rewriter may read such syntax as its own version of the flavor does.
  const auto has_changed = [](const syntax::VersionNote& note) {
    return note.kind == syntax::VersionNote::Kind::changed;
  };
  if (std::ranges::any_of(parsed->front().version_notes, has_changed)) return std::nullopt;
  const Features lacking = patterns::features_of_case(question).without(features_for(allowed));
  if (lacking.empty()) return text;
  if (lacking != Features{Feature::escape_syntax}) return std::nullopt;
  const Result<std::string> plain = patterns::plain_spelling(parsed->front().tree, allowed.flavor);
  return plain && *plain != text ? admitted(*plain, allowed) : std::nullopt;
}

std::string fresh_pattern(const Allowed& allowed, Random& random) {
  for (std::size_t attempt = 0; attempt < most_attempts; ++attempt) {
    using enum Feature;
    const bool is_textbook = random.one_in(2);
    Swarm swarm(features_for(allowed), random,
                is_textbook ? random.pick({U"ab", U"ab", U"abc"}) : random.pick({U"", U"", U"", U"a", U"ab", U"a1"}));
    for (const Feature feature : {alternation, empty_alternative, repeat, counted_repeat, lazy_repeat, bracket_class,
                                  negated_class, look_ahead, dot}) {
      if (is_textbook && random.percent(75)) swarm.adopt({feature});
    }
    const std::string text =
        Material(allowed.flavor, swarm, is_textbook ? Material::Style::textbook : Material::Style::varied).pattern();
    if (auto kept = text.size() <= longest_pattern ? admitted(text, allowed) : std::nullopt) return *std::move(kept);
  }
  return "a";
}

std::string neighbour_of(const std::string& pattern, const Allowed& allowed, Random& random) {
  const Result<syntax::ParsedPattern> parsed = syntax::parse_pattern(pattern, allowed.flavor);
  const std::u32string letters = parsed ? patterns::letters_in(parsed->tree).substr(0, 6) : U"";
  for (std::size_t attempt = 0; parsed && attempt < most_attempts; ++attempt) {
    Swarm swarm(features_for(allowed), random, random.one_in(4) ? U"" : letters + U"ab");
    Material material(allowed.flavor, swarm);
    std::string text = edited(tokens_of(pattern), material, random);
    if (random.one_in(4)) text = edited(tokens_of(text), material, random);
    if (text == pattern || text.size() > longest_pattern) continue;
    if (std::optional<std::string> kept = admitted(text, allowed)) return *std::move(kept);
  }
  return fresh_pattern(allowed, random);
}

bool enumerate_patterns(const Allowed& allowed, std::size_t nodes,
                        const std::function<bool(const std::string&)>& visit) {
  static const patterns::Vocabulary vocabulary = {
      {patterns::literal('a'), patterns::literal('b'), patterns::class_of(U"ab"), patterns::empty_word()}, repeats_of};
  return patterns::visit_trees(nodes, vocabulary, features_for(allowed), [&](const Pattern& tree) {
    const Result<std::string> text = patterns::plain_spelling(spans::fitted(tree, allowed.flavor), allowed.flavor);
    const std::optional<std::string> kept = text ? admitted(*text, allowed) : std::nullopt;
    return !kept || visit(*kept);
  });
}

std::string describe_patterns(std::size_t nodes) {
  return fmt::format(
      "patterns of up to {} nodes, made of those of a b [ab] () | * + ? {{0}} {{2}} {{1,2}} *? that the "
      "flavor has",
      nodes);
}

}  // namespace arden::fuzz::rewriting
