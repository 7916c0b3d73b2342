#include "syntax/hoare/tokens.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "syntax/display.h"
#include "syntax/text_file.h"
#include "syntax/utf8.h"

namespace arden::syntax {
namespace {

constexpr std::string_view program_keywords[] = {"function", "skip", "if",   "then",  "else",      "fi",     "while",
                                                 "do",       "od",   "true", "false", "invariant", "forall", "exists"};

constexpr std::string_view two_character_signs[] = {":=", "->", "!=", "<=", ">="};
constexpr std::string_view one_character_signs = "{}()[];,.|&!=<>+-*/%";

// What people bring from other languages and from papers, and what to write in its place.
constexpr std::pair<std::string_view, std::string_view> foreign_signs[] = {
    {"==>", "->"}, {"==", "="}, {"=>", "->"}, {"&&", "&"}, {"||", "|"},     {"<>", "!="},   {"//", "#"},
    {"≤", "<="},   {"≥", ">="}, {"≠", "!="},  {"∧", "&"},  {"∨", "|"},      {"¬", "!"},     {"→", "->"},
    {"−", "-"},    {"–", "-"},  {"×", "*"},   {"·", "*"},  {"∀", "forall"}, {"∃", "exists"}};

bool is_decimal_digit(char c) { return c >= '0' && c <= '9'; }
bool continues_a_name(char c) {
  return is_decimal_digit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

std::size_t past_blanks_and_comments(std::string_view text, std::size_t offset) {
  while (offset < text.size()) {
    if (text[offset] == '#') {
      offset = std::min(text.find_first_of("\r\n", offset), text.size());
    } else if (text[offset] == '\n' || text[offset] == '\r') {
      ++offset;
    } else if (const std::size_t blank = blank_length(text.substr(offset))) {
      offset += blank;
    } else {
      break;
    }
  }
  return offset;
}

ProgramToken word_token(std::string_view rest, std::size_t offset) {
  const std::string_view word = rest.substr(0, std::ranges::find_if_not(rest, continues_a_name) - rest.begin());
  if (std::ranges::all_of(word, is_decimal_digit)) return {ProgramToken::Type::number, word, offset};
  if (is_decimal_digit(word.front())) {
    reject_program({offset, word.size()}, "a number has only digits; for a product, write *");
  }
  return {std::ranges::count(program_keywords, word) ? ProgramToken::Type::fixed : ProgramToken::Type::name, word,
          offset};
}

}  // namespace

ProgramToken token_at(std::string_view text, std::size_t offset) {
  offset = past_blanks_and_comments(text, offset);
  const std::string_view rest = text.substr(offset);
  if (rest.empty()) return {ProgramToken::Type::end, rest, offset};
  if (continues_a_name(rest.front())) return word_token(rest, offset);
  for (const auto& [foreign, ours] : foreign_signs) {
    if (rest.starts_with(foreign)) {
      reject_program({offset, foreign.size()}, fmt::format("write {} in place of {}", ours, foreign));
    }
  }
  for (const std::string_view sign : two_character_signs) {
    if (rest.starts_with(sign)) return {ProgramToken::Type::fixed, sign, offset};
  }
  if (one_character_signs.find(rest.front()) != std::string_view::npos) {
    return {ProgramToken::Type::fixed, rest.substr(0, 1), offset};
  }
  const auto character = decode_first(rest);
  if (!character) reject_program({offset, 1}, "this byte is not UTF-8: save the file as UTF-8");
  reject_program({offset, character->bytes}, "unexpected character " + in_quotes(rest.substr(0, character->bytes)));
}

void reject_program(Span span, std::string message) {
  throw Error{.message = std::move(message), .offset = span.offset, .length = span.length};
}

}  // namespace arden::syntax
