// A mark only has to be the same for texts that are spelled alike, so a rough scan will do for every flavor.
#include "fuzz/kinds/regex/marks.h"

#include <algorithm>
#include <array>
#include <cctype>

#include "fuzz/kinds/regex/spelling.h"
#include "syntax/regex/parser.h"
#include "syntax/regex/printer.h"

namespace arden::fuzz::patterns {
namespace {

bool is_punctuation(char c) { return std::ispunct(static_cast<unsigned char>(c)) != 0; }
bool has_at(std::string_view text, std::size_t place, std::string_view choices) {
  return place < text.size() && choices.find(text[place]) != std::string_view::npos;
}

// `rest` follows a backslash.
void mark_escape(std::string_view rest, Marks& marks) {
  if (has_at(rest, 0, "0") || (has_at(rest, 0, "1234567") && has_at(rest, 1, "01234567"))) {
    marks.insert("an octal escape");
  } else if (has_at(rest, 0, "pP")) {
    if (!has_at(rest, 1, "{")) marks.insert("\\p without braces");
    if (has_at(rest, 1, "{") && has_at(rest, 2, "^")) marks.insert("\\p{^");
  } else if (has_at(rest, 0, "xuUQocNeafvkghb<>")) {
    marks.insert(std::string("the escape \\") + rest.front());
  } else if (has_at(rest, 0, R"( !"#%&',/:;=@_`~)")) {
    marks.insert("a needless backslash");
  }
}

// `rest` follows "(?".
void mark_group(std::string_view rest, bool opens_pattern, Marks& marks) {
  if (has_at(rest, 0, "#")) marks.insert("a comment");
  if (has_at(rest, 0, ":")) marks.insert("a needless (?:");
  if (has_at(rest, 0, "P'") || (has_at(rest, 0, "<") && !has_at(rest, 1, "=!"))) marks.insert("a named group");
  const std::string_view flags = rest.substr(0, rest.find_first_not_of("imsxUnJ-"));
  for (const char flag : flags) {
    if (std::string_view("xUnJ").find(flag) != std::string_view::npos) marks.insert(std::string("the flag ") + flag);
  }
  if (!flags.empty() && has_at(rest, flags.size(), ":")) marks.insert("flags for a group");
  if (!flags.empty() && has_at(rest, flags.size(), ")") && !opens_pattern) marks.insert("flags that change midway");
}

Marks marks_in_text(std::string_view text) {
  Marks marks;
  std::optional<std::size_t> first_item;  // of the class that is open
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string_view rest = text.substr(at);
    if (rest.front() == '\\') {
      mark_escape(text.substr(++at), marks);
      if (has_at(rest, 1, "pPxuoN") && has_at(rest, 2, "{")) at = std::min(text.find('}', at), text.size());
    } else if (first_item && rest.starts_with("[:")) {
      at = std::min(text.find(']', at), text.size());
    } else if (first_item && rest.front() == ']' && at > *first_item) {
      first_item.reset();
    } else if (first_item && at >= *first_item) {
      const bool is_lone_dash = rest.front() == '-' && (at == *first_item || has_at(rest, 1, "]"));
      if (is_lone_dash || has_at(rest, 0, "^][")) marks.insert(std::string("a bare ") + rest.front() + " in a class");
    } else if (rest.front() == '[') {
      first_item = at + (has_at(rest, 1, "^") ? 2 : 1);
    } else if (rest.starts_with("(?")) {
      mark_group(rest.substr(2), at == 0, marks);
    } else if (rest.front() == '{' && !has_at(rest, 1, "0123456789")) {
      marks.insert(has_at(rest, 1, ",") ? "a count without its minimum" : "a bare {");
    }
  }
  return marks;
}

Marks marks_beyond(const std::string& text, const std::string& plain) {
  Marks marks = marks_in_text(text);
  for (const std::string& usual : marks_in_text(plain)) {
    // The plain spelling of an invisible character is an escape, which may be just what an engine misreads.
    if (usual != "the escape \\x" && usual != "the escape \\u") marks.erase(usual);
  }
  if (text != plain && marks.empty()) marks.insert("an unusual spelling");
  return marks;
}

}  // namespace

Marks marks_of(const std::string& text, const Pattern& tree, Flavor flavor) {
  return marks_beyond(text, plain_spelling(tree, flavor).value_or(text));
}

std::string with_fewer_backslashes(std::string text, const Pattern& tree, Flavor flavor, Random& random) {
  constexpr std::size_t most_tries = 4;
  std::vector<std::size_t> places;
  for (std::size_t at = text.find('\\'); at < text.size() - 1 && !text.empty(); at = text.find('\\', at + 2)) {
    if (is_punctuation(text[at + 1]) && text[at + 1] != '\\') places.push_back(at);
  }
  random.shuffle(places);
  places.resize(std::min(places.size(), random.between(1, most_tries)));
  std::ranges::sort(places, std::greater());
  for (const std::size_t place : places) {
    std::string shorter = std::string(text).erase(place, 1);
    const Result<syntax::ParsedPattern> parsed = syntax::parse_pattern(shorter, flavor);
    const auto has_changed = [](const syntax::VersionNote& note) {
      return note.kind == syntax::VersionNote::Kind::changed;
    };
    if (parsed && parsed->tree == tree && std::ranges::none_of(parsed->version_notes, has_changed)) {
      text = std::move(shorter);
    }
  }
  return text;
}

std::vector<std::string> plainer_spellings(const std::string& text, const Pattern& tree, Flavor flavor) {
  constexpr std::size_t longest_text = 80, longest_code = 12;
  std::vector<std::string> spellings;
  const auto offer = [&](std::string other) {
    const Result<syntax::ParsedPattern> parsed = syntax::parse_pattern(other, flavor);
    if (parsed && parsed->tree == tree && other != text) spellings.push_back(std::move(other));
  };
  for (std::size_t at = 0; at < text.size() && text.size() <= longest_text; ++at) {
    for (std::size_t size = 3; text[at] == '\\' && size <= std::min(longest_code, text.size() - at); ++size) {
      const Result<syntax::ParsedPattern> code = syntax::parse_pattern(text.substr(at, size), flavor);
      if (!code || !code->tree.is<syntax::Literal>()) continue;
      offer(std::string(text).replace(at, size, plain_spelling(code->tree, flavor).value_or("")));
    }
    if (text.compare(at, 3, "(?:") != 0) continue;
    for (std::size_t close = text.find(')', at); close != std::string::npos; close = text.find(')', close + 1)) {
      offer(std::string(text).erase(close, 1).erase(at, 3));
    }
  }
  return spellings;
}

std::optional<std::string> spelling_where(const std::function<bool(const Marks&)>& test, const Pattern& tree,
                                          Flavor flavor) {
  constexpr std::size_t longest_text = 40, draws = 120, enough = 4;
  const Result<std::string> plain = plain_spelling(tree, flavor);
  if (!plain || plain->size() > longest_text) return std::nullopt;
  if (test(marks_beyond(*plain, *plain))) return *plain;
  Random random(Seed{});
  // The printer takes the last choice for "yes", where it asks whether to do something rare.
  const syntax::Chooser now_and_then = [&](std::size_t count) {
    return random.one_in(2) ? 0 : random.one_in(2) && count > 3 ? count - 1 : random.below(count);
  };
  std::optional<std::string> best;
  for (std::size_t draw = 0, hits = 0; draw < draws && hits < enough; ++draw) {
    std::string text = draw < 3 ? *plain : syntax::print_pattern(tree, flavor, now_and_then).value_or(*plain);
    if (draw < 3 || random.one_in(4)) text = with_fewer_backslashes(std::move(text), tree, flavor, random);
    if (!test(marks_beyond(text, *plain))) continue;
    ++hits;
    if (!best || text.size() < best->size()) best = std::move(text);
  }
  return best;
}

std::optional<std::string> spelling_with(const Marks& marks, const Pattern& tree, Flavor flavor) {
  constexpr std::size_t most_marks = 3;
  if (marks.empty() || marks.size() > most_marks) return std::nullopt;
  return spelling_where([&](const Marks& found) { return std::ranges::includes(found, marks); }, tree, flavor);
}

}  // namespace arden::fuzz::patterns
