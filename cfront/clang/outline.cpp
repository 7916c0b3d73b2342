#include "cfront/clang/outline.h"

#include <cctype>
#include <span>

namespace arden::cfront {
namespace {

using Tokens = std::span<const std::string_view>;

bool is_word_byte(char byte) {
  const auto code = static_cast<unsigned char>(byte);
  return code >= 0x80 || std::isalnum(code) != 0 || byte == '_' || byte == '$';
}

// Words, literals in quotes, and any other byte alone. Newlines stay and spaces do not.
std::vector<std::string_view> tokens_of(std::string_view text) {
  std::vector<std::string_view> tokens;
  for (std::size_t start = 0, end = 0; start < text.size(); start = end) {
    const char first = text[end++];
    if (first == '"' || first == '\'') {
      while (end < text.size() && text[end] != first) end += text[end] == '\\' ? 2 : 1;
      ++end;
    } else if (is_word_byte(first)) {
      while (end < text.size() && is_word_byte(text[end])) ++end;
    }
    if (first != ' ') tokens.push_back(text.substr(start, end - start));
  }
  return tokens;
}

// Calls `visit` with each token up to the parenthesis that closes the first one, and the depth outside that token.
template <class Visit>
void walk_brackets(Tokens tokens, Visit visit) {
  int depth = 0;
  for (const std::string_view token : tokens) {
    if (token == ")" || token == "}") --depth;
    visit(token, depth);
    if (token == ")" && depth == 0) return;
    if (token == "(" || token == "{") ++depth;
  }
}

ForParts for_parts_at(Tokens tokens) {
  ForParts parts{};
  std::size_t part = 0;
  walk_brackets(tokens, [&](std::string_view token, int depth) {
    if (depth == 1 && token == ";") {
      ++part;
    } else if (depth > 0 && part < parts.size()) {
      parts[part] = true;
    }
  });
  return parts;
}

Assembly assembly_at(Tokens tokens) {
  Assembly assembly;
  std::string_view last = tokens.front();
  walk_brackets(tokens, [&](std::string_view token, int depth) {
    assembly.jumps |= depth == 0 && token == "goto";
    last = token;
  });
  assembly.text.assign(tokens.front().begin(), last.end());
  return assembly;
}

}  // namespace

Outline outline_of(std::string_view printed) {
  const std::vector<std::string_view> tokens = tokens_of(printed);
  Outline outline;
  for (std::size_t i = 1; i < tokens.size(); ++i) {
    if (tokens[i] == "for") outline.loops.push_back(for_parts_at(Tokens(tokens).subspan(i)));
    // Within a line, `asm` gives a variable its register or its symbol.
    if (tokens[i] == "asm" && tokens[i - 1] == "\n")
      outline.assemblies.push_back(assembly_at(Tokens(tokens).subspan(i)));
  }
  return outline;
}

}  // namespace arden::cfront
