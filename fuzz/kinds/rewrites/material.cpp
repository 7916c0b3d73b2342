#include "fuzz/kinds/rewrites/material.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "fuzz/kinds/regex/trees.h"

namespace arden::fuzz::rewriting {
namespace {

// Classes that have a shorter name, and classes that only seem to.
// clang-format off
constexpr auto nameable_classes = std::to_array<std::string_view>({
    "0-9", "0123456789", "1-9", "0-8", "0-9.", "a-z", "A-Z", "a-zA-Z", "A-Za-z", "A-z", "a-zA-Z0-9_", "A-Za-z0-9_",
    "0-9A-Z_a-z", "_0-9a-zA-Z", "a-zA-Z0-9", "A-Za-z0-9", "a-z0-9_", "a-zA-Z_", "0-9a-f", "0-9a-fA-F", " ", R"( \t)",
    R"( \t\n\r)", R"( \t\r\n)", R"( \t\n\r\f)", R"( \t\n\r\f\v)", R"(\t-\r )", R"(\n)", R"(\r\n)", R"(\n\r)",
    R"(\n\r\u2028\u2029)", R"(\d)", R"(\D)", R"(\w)", R"(\W)", R"(\s)", R"(\S)", R"(\s\S)", R"(\d\D)", R"(\w\W)",
    R"(\w\d)", R"(\w_)", R"(\W_)", R"(\W\d)", R"(\D\W)", R"(\D\S)", R"(\w\D)", R"(\s\n)", R"(\S\n)", R"(\s\W)",
    R"(\w-)", R"(a-zA-Z\d_)", R"(\da-z)", R"(\b)", R"(\x00-\x7F)", "[:alpha:]", "[:digit:]", "[:alnum:]_",
    "[:space:]", "[:lower:][:upper:]", R"(\p{L})", R"(\p{Lu}\p{Ll})", R"(\P{Lu})", R"(\p{Nd})", "",
});
// clang-format on

constexpr std::string_view signs = R"(.*+?()[]{}|^$\-/,#&:=!< )";

}  // namespace

std::string Material::spelled(char32_t code_point, bool in_class) {
  const auto number = static_cast<std::uint32_t>(code_point);
  const std::string text = patterns::utf8_of(code_point);
  if (flavor_ != Flavor::posix) {
    if (number < 0x80 && !is_textbook_ && uses(Feature::escape_syntax) && random_.one_in(6))
      return fmt::format("\\x{:02x}", number);
    if (const std::size_t place = std::u32string_view(U"\n\r\t\f").find(code_point);
        place != std::u32string_view::npos) {
      return {'\\', "nrtf"[place]};
    }
    if (number < 0x20 || number == 0x7F) return fmt::format("\\x{:02x}", number);
  }
  const std::string_view special = !in_class ? R"(.*+?()[]{}|^$\)" : flavor_ == Flavor::posix ? "" : R"([]^\-)";
  const bool is_special = text.size() == 1 && special.find(text) != std::string_view::npos;
  const bool is_sign = text.size() == 1 && signs.find(text) != std::string_view::npos;
  return is_special || (is_sign && uses(Feature::escape_syntax) && random_.one_in(3)) ? '\\' + text : text;
}

std::string Material::letter() {
  return spelled(!is_textbook_ && random_.one_in(12) ? random_.pick(signs) : swarm_.letter(), false);
}

std::string Material::character() {
  if (is_textbook_ && random_.one_in(2)) return letter();
  if (uses(Feature::dot) && random_.one_in(7)) return ".";
  if (uses(Feature::perl_class) && random_.one_in(4)) return {'\\', random_.pick(std::string_view("ddwwsDWS"))};
  return uses(Feature::bracket_class) && random_.one_in(3) ? short_class() : letter();
}

std::string Material::short_class() {
  std::string text = uses(Feature::negated_class) && random_.one_in(3) ? "[^" : "[";
  for (std::size_t count = random_.between(1, 2); count > 0; --count) text += spelled(swarm_.letter(), true);
  return text + ']';
}

std::size_t Material::large_count() {
  return random_.one_in(5) ? random_.pick({32, 50, 64, 65, 99, 100, 101, 128, 255, 256, 257, 1000}) : swarm_.scale(24);
}

std::string Material::quantifier() {
  const bool counts =
      uses(Feature::counted_repeat) && (!uses(Feature::repeat) || random_.percent(is_textbook_ ? 35 : 45));
  if (!counts && !uses(Feature::repeat)) return "";
  std::string text = random_.pick({"*", "+", "?"});
  if (counts) {
    const std::size_t least = random_.one_in(32) ? large_count() : random_.pick({0, 0, 0, 1, 1, 1, 2, 2, 2, 3, 4});
    const std::size_t most =
        random_.one_in(20) ? std::max(least, large_count()) : least + random_.pick({0, 1, 1, 1, 2, 2, 3});
    text = random_.pick({fmt::format("{{{}}}", least), fmt::format("{{{},}}", least),
                         fmt::format("{{{},{}}}", least, most), fmt::format("{{{},{}}}", least, most)});
  }
  if (uses(Feature::possessive_repeat) && random_.one_in(5)) return text + '+';
  return uses(Feature::lazy_repeat) && random_.percent(is_textbook_ ? 22 : 40) ? text + '?' : text;
}

std::string Material::assertion() {
  using enum Feature;
  constexpr std::pair<Feature, const char*> spellings[] = {
      {start_anchor, "^"},        {end_anchor, "$"},       {multiline, "^"},          {multiline, "$"},
      {escaped_anchor, "\\A"},    {escaped_anchor, "\\z"}, {escaped_anchor, "\\Z"},   {word_boundary, "\\b"},
      {not_word_boundary, "\\B"}, {search_anchor, "\\G"},  {word_edge, "\\b{start}"}, {word_edge, "\\b{end}"},
      {line_break, "\\R"},        {grapheme, "\\X"}};
  std::vector<const char*> used;
  for (const auto& [feature, text] : spellings) {
    if (uses(feature)) used.push_back(text);
  }
  return used.empty() ? "" : random_.pick(used);
}

std::string Material::opening() {
  if (flavor_ == Flavor::posix) return "(";
  if (is_textbook_ && random_.one_in(2)) return random_.percent(70) ? "(?:" : "(";
  if (uses(Feature::atomic_group) && random_.one_in(5)) return "(?>";
  if (uses(Feature::branch_reset) && random_.one_in(10)) return "(?|";
  if (uses(Feature::scoped_flags) && random_.one_in(8)) return random_.pick({"(?i:", "(?-i:", "(?s:", "(?m:"});
  if (uses(Feature::escape_syntax) && random_.one_in(10)) {
    return fmt::format("(?{}<n{}>", flavor_ == Flavor::python ? "P" : "", ++names_);
  }
  return random_.percent(60) ? "(?:" : "(";
}

std::string Material::plain_group(const std::string& body) const {
  return (flavor_ == Flavor::posix ? "(" : "(?:") + body + ')';
}

std::string Material::group(const std::string& body) { return opening() + body + ')'; }

std::string Material::look(const std::string& body) {
  if (!uses(Feature::look_ahead) && !uses(Feature::look_behind)) return assertion();
  const bool behind = !uses(Feature::look_ahead) || (uses(Feature::look_behind) && random_.one_in(2));
  return fmt::format("(?{}{}{})", behind ? "<" : "", random_.one_in(2) ? '=' : '!', body);
}

std::string Material::word() {
  std::string text = letter();
  while (random_.percent(45)) text += letter();
  return text;
}

// Something that a quantifier can follow.
std::string Material::atom() {
  if (random_.percent(is_textbook_ ? 85 : 60)) return character();
  const std::string first = random_.one_in(2) ? word() : character();
  switch (random_.below(uses(Feature::alternation) ? 6 : 3)) {
    case 0:
    case 1:
      return group(first);
    case 2:
      return group(first + quantifier());
    case 3:
      return group(first + '|' +
                   (random_.one_in(2)                  ? first + letter()
                    : uses(Feature::empty_alternative) ? ""
                                                       : word()));
    default:
      const std::string second = word();
      return group(first + '|' + second);
  }
}

std::string Material::piece() {
  if (!stays_plain() && random_.one_in(7)) return random_.one_in(2) ? assertion() : look(atom());
  const std::string body = atom();
  return random_.percent(is_textbook_ ? 50 : 35) ? body + quantifier() : body;
}

std::string Material::pieces() {
  std::string text = piece();
  while (random_.percent(40)) text += piece();
  return text;
}

// Mostly the same, and otherwise what an optimizer might take for the same.
std::string Material::relative_of(const std::string& atom) {
  if (random_.percent(is_textbook_ ? 80 : 65)) return atom;
  return random_.one_in(2) ? group(atom) : character();
}

// a*a+, aa*, (?:ab)*ab, a*b?a*
std::string Material::neighbouring_repeats() {
  const bool is_word = random_.one_in(6);
  const std::string bare = is_word ? letter() + word() : atom();
  const std::string body = is_word ? plain_group(bare) : bare;
  std::string text;
  for (std::size_t count = random_.one_in(5) ? 3 : 2; count > 0; --count) {
    const std::string repeat = perhaps_quantifier();
    const std::string one = repeat.empty() && is_word ? bare : relative_of(body) + repeat;
    text += random_.one_in(8) ? group(one) : one;
    if (count > 1 && random_.one_in(10)) text += piece();
  }
  return text;
}

// (?:a{2,3}){2}, (a*)+, (?:a*|b)*, (?:a*b*)*
std::string Material::nested_repeats() {
  std::string text = atom();
  const std::string inner = quantifier();
  text += inner;
  for (std::size_t depth = random_.one_in(8) ? 2 : 1; depth > 0; --depth) {
    if (random_.one_in(3)) {
      std::string other = character();
      other += random_.one_in(3) ? inner : perhaps_quantifier();
      const char* joint = uses(Feature::alternation) && random_.one_in(2) ? "|" : "";
      text = random_.one_in(2) ? text + joint + other : other + joint + text;
    }
    text = group(text);
    text += quantifier();
  }
  return text;
}

// ab|ac, ba|ca, a|ab, a*b|c|a*d
std::string Material::shared_ends() {
  const std::string start = random_.one_in(3) ? "" : random_.one_in(2) ? word() : piece();
  const std::string end = !start.empty() && !random_.one_in(4) ? "" : random_.one_in(2) ? word() : piece();
  std::vector<std::string> branches;
  for (std::size_t count = random_.pick({2, 2, 2, 3, 3, 4}); count > 0; --count) {
    const std::string middle = random_.one_in(5) ? "" : random_.one_in(4) ? piece() : stays_plain() ? letter() : word();
    branches.push_back(random_.one_in(7) ? word() : start + middle + end);
  }
  return fmt::format("{}", fmt::join(branches, "|"));
}

// a||b, a|b|a, a|bc|b, [ab]|[^a]
std::string Material::odd_branches() {
  std::vector<std::string> branches;
  const bool are_short = random_.one_in(2);
  for (std::size_t count = random_.pick({2, 2, 3, 3, 3, 4, 5}); count > 0; --count) {
    if (uses(Feature::empty_alternative) && random_.one_in(4)) {
      branches.emplace_back();
    } else if (!branches.empty() && random_.one_in(4)) {
      branches.push_back(random_.pick(branches));
      if (random_.one_in(3)) branches.back() += random_.one_in(2) ? letter() : quantifier();
    } else {
      const bool is_short = are_short && !random_.one_in(3);
      branches.push_back(is_short ? character() : random_.one_in(3) ? piece() : are_short ? letter() + word() : word());
    }
  }
  return fmt::format("{}", fmt::join(branches, "|"));
}

std::string Material::class_item() {
  if (random_.one_in(6))
    return random_.one_in(3) ? std::string(1, random_.pick(signs)) : spelled(random_.pick(signs), true);
  if (random_.one_in(8)) return std::string(random_.pick(nameable_classes));
  const char32_t first = swarm_.letter() + random_.pick({0, 0, 0, 1, 1, 2, 3, 4});
  const char32_t last = first + random_.pick({0, 1, 1, 2, 2, 3, 5});
  if (!swarm_.permits(first) || !swarm_.permits(last)) return "a";
  if (uses(Feature::fold_case) && random_.one_in(3)) return spelled(swarm_.any_case(first), true);
  const std::string text = spelled(first, true);
  return random_.percent(60) ? text : text + '-' + spelled(last, true);
}

// [a], [aab], [a-cb-e], [abcd], [+\-/], [^.]
std::string Material::bracket_class() {
  std::string text = uses(Feature::negated_class) && random_.one_in(2) ? "[^" : "[";
  for (std::size_t count = random_.pick({1, 1, 2, 2, 3, 3, 4, 6}); count > 0; --count) text += class_item();
  if (uses(Feature::class_operation) && random_.one_in(3)) {
    text += random_.pick({"&&[", "&&[^", "["});
    text += class_item() + ']';
  }
  return text + ']';
}

std::string Material::class_with_a_name() {
  const std::string_view members = random_.pick(nameable_classes);
  const bool negated = uses(Feature::negated_class) && random_.one_in(2);
  return fmt::format("[{}{}{}]", negated ? "^" : "", members, random_.one_in(5) ? class_item() : "");
}

// [a-cd-f], [a-ce-g], [abd], [a\-c], [a-fb-c]
std::string Material::ranges() {
  std::vector<std::string> items;
  char32_t first = random_.pick({U'a', U'a', U'a', U'0', U'A', U'X', U'*', swarm_.letter()});
  const bool are_single = random_.one_in(3);
  for (std::size_t count = random_.between(2, are_single ? 5 : 3); count > 0; --count) {
    const char32_t last = first + (are_single || random_.one_in(4) ? 0 : random_.between(1, 4));
    if (!swarm_.permits(first) || !swarm_.permits(last)) break;
    items.push_back(spelled(first, true));
    if (last != first) items.back() += '-' + spelled(last, true);
    first =
        are_single || random_.percent(60) ? last + random_.pick({1, 1, 2}) : first + random_.below(last - first + 1);
  }
  if (random_.one_in(5))
    items.insert(items.begin() + random_.below(items.size() + 1), random_.pick({"\\-", "\\-", "\\^", "^", "-", "\\]"}));
  if (random_.one_in(4)) random_.shuffle(items);
  return fmt::format("[{}{}]", uses(Feature::negated_class) && random_.one_in(4) ? "^" : "", fmt::join(items, ""));
}

// Some rules wait for a long list: of words, of letters or of groups.
std::string Material::many_parts() {
  const bool are_letters = random_.one_in(2);
  const bool are_groups = random_.one_in(4);
  if (random_.one_in(2)) swarm_.widen(6);
  std::vector<std::string> parts(random_.between(4, 12));
  for (std::string& part : parts) part = are_letters ? letter() : word();
  for (std::string& part : parts) part = are_groups ? '(' + part + ')' : part;
  return fmt::format("{}", fmt::join(parts, random_.one_in(4) ? "" : "|"));
}

// ^a|b$, ^.*a, a.*$, .*?a.*, \ba\b
std::string Material::framed() {
  swarm_.adopt({Feature::dot});
  swarm_.adopt({Feature::start_anchor, Feature::end_anchor});
  const auto edge = [&](const std::string& anchor, bool is_start) {
    const std::string gap = random_.one_in(2) ? "" : random_.pick({".*", ".*", ".*", ".*?", ".+", "\\s*", "[\\s\\S]*"});
    const std::string test = random_.one_in(3) ? "" : random_.one_in(6) ? assertion() : anchor;
    return is_start ? test + gap : gap + test;
  };
  const std::string start = edge("^", true);
  const std::string end = edge("$", false);
  const std::string one = random_.one_in(2) ? word() : pieces();
  if (!uses(Feature::alternation) || random_.one_in(2)) return start + one + end;
  const std::string other = word();
  return random_.pick({start + one + '|' + other + end, start + one + end + '|' + start + other + end,
                       start + group(one + '|' + other) + end});
}

// aaaa, \d\d\d+, abab, (a)(a)
std::string Material::run() {
  const std::string unit = random_.one_in(4) ? pieces() : atom();
  std::string text;
  for (std::size_t count = random_.pick({2, 2, 3, 3, 4, 5, 6, 10}); count > 0 && text.size() < 30; --count)
    text += unit;
  return random_.one_in(3) ? text + quantifier() : text;
}

// (?=a)a, (?!b)a, (?=a*), (?=(?!a)), ^^a, (?:\b)+, .*a
std::string Material::needless_assertions() {
  const std::string body = uses(Feature::bracket_class) && random_.one_in(4) ? short_class() : atom();
  std::string test = random_.one_in(3) ? assertion() : "";
  if (test.empty()) {
    const std::string repeated = relative_of(body) + perhaps_quantifier();
    test = look(random_.pick(
        {body, repeated, repeated, pieces(), odd_branches(), assertion(), look(body), body + look(atom())}));
  }
  if (random_.one_in(6)) test = plain_group(test) + quantifier();
  if (random_.one_in(4)) test += random_.pick({test, assertion(), look(character())});
  if (test.empty() || random_.one_in(10)) test = (uses(Feature::dot) ? "." : body) + quantifier();
  const std::string text = body + (random_.one_in(3) ? quantifier() : "");
  return random_.pick({test + text, test + text, text + test, text + test, text + test + relative_of(body), test});
}

// Neighbours that make another token if what parts them is dropped: a\{1}, \0(?:1), a+(?:)?
std::string Material::near_tokens() {
  const auto [before, after] = random_.pick<std::pair<std::string, std::string>>({{"(a)\\1", "0"},
                                                                                  {"\\0", "1"},
                                                                                  {"a{", "1}"},
                                                                                  {"a{1", ",2}"},
                                                                                  {"a\\{", "1}"},
                                                                                  {"a\\{", "2\\}"},
                                                                                  {"a\\{1,", "2}"},
                                                                                  {"\\x4", "1"},
                                                                                  {"a+", "\\?"},
                                                                                  {"(\\?", ":a)"},
                                                                                  {"\\\\", "d"},
                                                                                  {"a", "\\+"},
                                                                                  {"\\[", "a]"}});
  const std::size_t first = after.starts_with('\\') ? 2 : 1;
  const std::string head = after.substr(0, first);
  const std::string apart = random_.pick({plain_group(head), plain_group("") + head, '[' + head.substr(first - 1) + ']',
                                          head + "{1}", "b{0}" + head, head});
  return before + apart + after.substr(first);
}

// (a)\1, (a)?(b)\2, (a)|\1
std::string Material::references() {
  const std::size_t groups = random_.between(1, 2);
  std::string text;
  for (std::size_t i = 0; i < groups; ++i) {
    text += '(' + (random_.one_in(4) ? odd_branches() : random_.one_in(3) ? short_class() : piece()) + ')';
    if (random_.one_in(4)) text += quantifier();
  }
  if (random_.one_in(4)) text += random_.one_in(3) ? "|" : piece();
  text += fmt::format("\\{}", random_.between(1, groups));
  return random_.one_in(4) ? text + quantifier() : text;
}

std::string Material::family() {
  struct Family {
    std::string (Material::*make)();
    Features needs;
    std::size_t weight;
    bool has_branches = false;
  };
  static constexpr Family families[] = {{&Material::neighbouring_repeats, {}, 16},
                                        {&Material::nested_repeats, {}, 14},
                                        {&Material::shared_ends, {Feature::alternation}, 13, true},
                                        {&Material::odd_branches, {Feature::alternation}, 13, true},
                                        {&Material::bracket_class, {Feature::bracket_class}, 7},
                                        {&Material::ranges, {Feature::bracket_class}, 6},
                                        {&Material::many_parts, {Feature::alternation}, 2, true},
                                        {&Material::framed, {Feature::repeat}, 5},
                                        {&Material::class_with_a_name, {Feature::bracket_class}, 8},
                                        {&Material::run, {}, 5},
                                        {&Material::needless_assertions, {}, 9},
                                        {&Material::near_tokens, {Feature::escape_syntax}, 2},
                                        {&Material::references, {Feature::backreference}, 3},
                                        {&Material::pieces, {}, 10}};
  while (true) {
    const Family& drawn = families[random_.below(std::size(families))];
    if (random_.below(16) >= drawn.weight || !swarm_.adopt(drawn.needs)) continue;
    std::string text = (this->*drawn.make)();
    if (!drawn.has_branches || random_.one_in(3)) return text;
    const std::string enclosed = group(text);
    return random_.one_in(3) ? enclosed + quantifier() : enclosed;
  }
}

std::string Material::in_context(const std::string& text) {
  const std::string other = random_.one_in(5) ? family() : random_.one_in(2) ? character() : piece();
  switch (random_.below(uses(Feature::alternation) ? 9 : 8)) {
    case 0:
    case 1:
      return text + other;
    case 2:
      return other + text;
    case 3:
      return group(text) + (random_.one_in(2) ? other : "");
    case 4:
    case 5: {
      const std::string enclosed = group(text);
      return enclosed + quantifier();
    }
    case 6:
      return random_.one_in(2) ? other + group(text) : look(text) + other;
    case 7:
      return random_.one_in(2) ? assertion() + text : text + assertion();
    default:
      return random_.one_in(2) ? text + '|' + other : other + '|' + text;
  }
}

std::string Material::flags() {
  std::string letters;
  if (uses(Feature::fold_case)) letters += 'i';
  if (uses(Feature::multiline) && flavor_ != Flavor::ruby) letters += 'm';
  if (uses(Feature::dot_all)) letters += flavor_ == Flavor::ruby ? 'm' : 's';
  std::erase_if(letters, [&](char /*flag*/) { return random_.one_in(3); });
  const std::string text = letters.empty() ? "" : "(?" + letters + ')';
  const bool has_mode = uses(Feature::mode_flags) && random_.one_in(2);
  return has_mode ? random_.pick({"(?a)", "(?u)", "(?U)", "(?d)", "(?R)", "(?-u)"}) + text : text;
}

std::string Material::pattern() {
  std::string text = family();
  while (random_.percent(is_textbook_ ? 30 : 45)) text = in_context(text);
  return stays_plain() ? text : flags() + text;
}

}  // namespace arden::fuzz::rewriting
