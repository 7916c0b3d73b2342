#include "fuzz/kinds/kat/gkat_format.h"

#include <fmt/core.h>

#include "fuzz/kinds/kat/forms.h"
#include "syntax/kat/parser.h"
#include "syntax/parse_failure.h"
#include "syntax/text_file.h"

namespace arden::fuzz {
namespace {

// Writes the claim while it reads, with no tree in between.
class GkatTranslator {
 public:
  explicit GkatTranslator(std::string_view text) : text_(text) { claim_.reserve(text.size()); }

  syntax::Case whole() {
    program(0);
    claim_ += " = ";
    program(0);
    require('(');
    if (word() != "equiv") fail("expected (equiv 0) or (equiv 1)");
    const std::string_view verdict = word();
    if (verdict != "0" && verdict != "1") fail("expected 0 or 1");
    require(')');
    if (next() != '\0' || offset_ < text_.size()) fail("expected the end of the file");
    return {.kind = kinds::kat, .claim = std::move(claim_), .expect = verdict == "1"};
  }

 private:
  // What it writes can stand in a sequence without brackets.
  void program(std::size_t depth) {
    if (!opens(depth)) {
      claim_ += word();
      return;
    }
    const std::string_view form = word();
    if (form == "seq") {
      program(depth + 1);
      while (next() != ')') {
        claim_ += ' ';
        program(depth + 1);
      }
    } else if (form == "test") {
      guard(depth);
    } else if (form == "if" || form == "while") {
      branch(form == "while", depth);
    } else {
      fail("expected seq, test, if or while");
    }
    require(')');
  }

  // ([b] e + [!b] f), or ([b] e)* [!b]
  void branch(bool loops, std::size_t depth) {
    claim_ += '(';
    const std::size_t start = claim_.size() + 1;
    guard(depth);
    const std::size_t length = claim_.size() - start;
    program(depth + 1);
    claim_ += loops ? ")*[!" : " + [!";
    claim_.append(claim_, start, length);
    if (loops) return;
    program(depth + 1);
    claim_ += ')';
  }

  void guard(std::size_t depth) {
    claim_ += '[';
    condition(depth + 1);
    claim_ += ']';
  }

  void condition(std::size_t depth) {
    if (!opens(depth)) {
      claim_ += word();
      return;
    }
    const std::string_view form = word();
    if (form == "not") {
      claim_ += '!';
      condition(depth + 1);
    } else if (form == "and" || form == "or") {
      char separator = '(';
      do {
        claim_ += separator;
        condition(depth + 1);
        separator = form == "and" ? '&' : '|';
      } while (next() != ')');
      claim_ += ')';
    } else {
      fail("expected and, or or not");
    }
    require(')');
  }

  bool opens(std::size_t depth) {
    if (next() != '(') return false;
    if (depth > syntax::max_kat_nesting) fail(fmt::format("nested past the limit of {}", syntax::max_kat_nesting));
    ++offset_;
    return true;
  }

  char next() {
    while (offset_ < text_.size() && (text_[offset_] == ' ' || text_[offset_] == '\n' || text_[offset_] == '\t'))
      ++offset_;
    return offset_ < text_.size() ? text_[offset_] : '\0';
  }

  void require(char bracket) {
    if (next() != bracket) fail(fmt::format("expected {}", bracket));
    ++offset_;
  }

  std::string_view word() {
    const auto in_word = [](char c) {
      return ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') || (c >= '0' && c <= '9') || c == '_';
    };
    if (!in_word(next())) fail("expected a name");
    const std::size_t start = offset_;
    while (offset_ < text_.size() && in_word(text_[offset_])) ++offset_;
    return text_.substr(start, offset_ - start);
  }

  [[noreturn]] void fail(std::string message) const { syntax::fail_at(offset_, 1, std::move(message)); }

  std::string_view text_;
  std::size_t offset_ = 0;
  std::string claim_;
};

}  // namespace

Result<syntax::Case> parse_gkat(std::string_view text) {
  return syntax::catching_failure([&] { return GkatTranslator(text).whole(); });
}

bool is_gkat_file(const CaseFile& file) {
  const std::string_view content = syntax::trim_blanks(file.text);
  const std::string_view tail = content.substr(content.size() - std::min<std::size_t>(content.size(), 40));
  const bool opens_program = content.starts_with("(seq") || content.starts_with("(if") || content.starts_with("(while");
  return opens_program || tail.find("(equiv") != std::string_view::npos;
}

void read_gkat_file(const CaseFile& file, CaseSink& sink) {
  if (const Result<Case> question = parse_gkat(file.text)) {
    sink.public_case(*question, LineNumber{1});
  } else {
    report_at(question.error(), file.text, LineNumber{1}, sink);
  }
}

}  // namespace arden::fuzz
