// Rewrites the tokens of the claim with braces, which the parser then gives their meaning.
#include "syntax/kat/keywords.h"

#include <algorithm>
#include <cctype>
#include <initializer_list>
#include <map>

#include "syntax/kat/parser.h"
#include "syntax/kat/printer.h"

namespace arden::syntax {
namespace {

using Words = std::initializer_list<std::string_view>;

constexpr std::size_t max_rewritten_depth = 100;
constexpr std::size_t max_rewritten_bytes = 1 << 20;

bool is_word_byte(unsigned char byte) { return byte < 0x80 && (std::isalnum(byte) != 0 || byte == '_'); }

// Names, whole tests and signs.
std::vector<std::string_view> claim_tokens(std::string_view text) {
  std::vector<std::string_view> tokens;
  while (!text.empty()) {
    std::size_t length = std::ranges::find_if_not(text, is_word_byte) - text.begin();
    if (text[0] == '[') length = text.find(']') + 1;
    if (length == 0 && std::string_view("+;*(){}<=").find(text[0]) != std::string_view::npos) {
      length = text.starts_with("<=") ? 2 : 1;
    }
    if (length > 0) tokens.push_back(text.substr(0, length));
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return tokens;
}

class BraceWriter {
 public:
  struct TooLarge {};

  explicit BraceWriter(std::string_view claim) : tokens_(claim_tokens(claim)) {}

  std::string claim() {
    std::string text = sequence({});
    while (!at({""})) {
      text += " " + std::string(tokens_[next_++]) + " ";
      text += sequence({});
    }
    return text;
  }

  std::map<const char*, std::string_view> keywords;  // by their place

 private:
  struct Head {
    std::string test;
    std::size_t end;  // the token after it
  };

  std::string_view token(std::size_t position) const { return position < tokens_.size() ? tokens_[position] : ""; }
  bool is_one_of(std::size_t position, Words words) const { return std::ranges::count(words, token(position)) > 0; }
  bool at(Words words) const { return is_one_of(next_, words); }

  bool starts_factor(std::size_t position) const {
    return !is_one_of(position, {"", "+", ";", "*", ")", "{", "}", "<=", "="});
  }

  bool take_keyword(Words words) {
    if (!at(words)) return false;
    keywords[tokens_[next_].data()] = tokens_[next_];
    ++next_;
    return true;
  }

  // The condition that starts at a token. Before `then` or `do` it may be several tests, or lack its brackets.
  std::optional<Head> head_at(std::size_t start) const {
    constexpr std::size_t most_tokens = 16;
    std::string condition;
    for (std::size_t i = start; i < start + most_tokens && !is_one_of(i, {"", "*", "{", "}", "<=", "=", "if", "while"});
         ++i) {
      if (is_one_of(i, {"then", "do"})) {
        const Result<Condition> parsed = parse_condition(condition);
        if (!parsed) break;
        return Head{"[" + to_text(*parsed) + "]", i};
      }
      const std::string_view word = token(i);
      if (i > start && starts_factor(i) && !is_one_of(i - 1, {"(", "+"})) condition += " & ";
      if (word.starts_with('[')) condition += "(" + std::string(word.substr(1, word.size() - 2)) + ")";
      if (!word.starts_with('[') && word != ";") condition += word == "+" ? "|" : word;
      if (token(start).starts_with('[') && is_word_byte(word[0])) break;  // The body has begun.
    }
    if (token(start).starts_with('[')) return Head{std::string(token(start)), start + 1};
    if (token(start) == "(" && token(start + 1).starts_with('[') && token(start + 2) == ")") {
      return Head{std::string(token(start + 1)), start + 3};
    }
    return std::nullopt;
  }

  std::string sequence(Words ends) {
    if (++depth_ > max_rewritten_depth) throw TooLarge{};
    std::string text;
    while (!at({"", ")", "}", "<=", "="}) && !(at(ends) && (!at({"while"}) || ends_do_loop()))) {
      text += text.empty() || at({"*", ";"}) ? "" : " ";
      text += factor();
      if (text.size() > max_rewritten_bytes) throw TooLarge{};
    }
    --depth_;
    return text.ends_with(';') ? text.substr(0, text.size() - 1) : text;
  }

  bool ends_do_loop() const {
    const std::optional<Head> head = head_at(next_ + 1);
    return head && !is_one_of(head->end, {"do", "{"});
  }

  std::string factor() {
    if (at({"(", "{"})) {
      const std::string opening(tokens_[next_++]);
      const std::string inside = sequence({});
      return opening + inside + std::string(token(next_++));
    }
    if (at({"if", "while"})) {
      const std::optional<Head> head = head_at(next_ + 1);
      if (head && starts_factor(head->end)) return statement(*head);
    }
    if (at({"repeat", "do"})) {
      if (std::optional<std::string> loop = loop_tested_last()) return *loop;
    }
    return statements_ > 0 && take_keyword({"skip"}) ? "1" : std::string(tokens_[next_++]);
  }

  std::string statement(const Head& head) {
    if (++statements_ > max_rewritten_depth) throw TooLarge{};
    const bool is_loop = at({"while"});
    take_keyword({"if", "while", "elif", "elsif"});
    next_ = head.end;
    const bool is_closed = take_keyword({"then", "do"});
    const Words ends = {"else", "elif", "elsif", "fi", "od", "end", "done", "endif", "endwhile"};
    const auto body = [&] {
      return " { " + (is_closed ? sequence(ends) : starts_factor(next_) ? factor() : "") + " }";
    };
    std::string text = (is_loop ? "while " : "if ") + head.test + body();
    if (const auto chained = !is_loop && at({"elif", "elsif"}) ? head_at(next_ + 1) : std::nullopt) {
      text += " else " + statement(*chained);
    } else {
      if (!is_loop && take_keyword({"else"})) text += " else" + body();
      if (!take_keyword({"end", "done"})) take_keyword({is_loop ? "od" : "fi", is_loop ? "endwhile" : "endif"});
    }
    --statements_;
    return text;
  }

  // `repeat p until [b]` or `do p while [b]`.
  std::optional<std::string> loop_tested_last() {
    const std::size_t start = next_;
    const std::string_view closing = at({"do"}) ? "while" : "until";
    if (++trials_ > max_rewritten_depth) return std::nullopt;
    const auto earlier = keywords;
    take_keyword({"repeat", "do"});
    const std::string body = sequence({closing});
    const std::optional<Head> head = at({closing}) && !body.empty() ? head_at(next_ + 1) : std::nullopt;
    if (!head) {
      next_ = start;
      keywords = earlier;
      return std::nullopt;
    }
    take_keyword({closing});
    next_ = head->end;
    const std::string test =
        closing == "while" ? head->test : "[!(" + head->test.substr(1, head->test.size() - 2) + ")]";
    return "(" + body + ") while " + test + " { " + body + " }";
  }

  std::vector<std::string_view> tokens_;
  std::size_t next_ = 0;
  std::size_t depth_ = 0;
  std::size_t statements_ = 0;  // that are open
  std::size_t trials_ = 0;
};

}  // namespace

std::optional<MisreadKeywords> misread_keywords(std::string_view claim) {
  const auto has = [&](std::string_view word) { return claim.find(word) != std::string_view::npos; };
  if (!has("if") && !has("while") && !has("until")) return std::nullopt;
  BraceWriter writer(claim);
  std::string braced;
  try {
    braced = writer.claim();
  } catch (const BraceWriter::TooLarge&) {
    braced.clear();
  }
  if (writer.keywords.empty()) return std::nullopt;
  MisreadKeywords misread{static_cast<std::size_t>(writer.keywords.begin()->first - claim.data())};
  for (const auto& [place, word] : writer.keywords) {
    if (std::ranges::count(misread.words, word) == 0) misread.words.emplace_back(word);
  }
  if (const Result<Claim> meant = parse_claim(braced)) {
    misread.meant = to_text(*meant);
    misread.with_braces = braced;
  }
  return misread;
}

}  // namespace arden::syntax
