#include "syntax/kat/certificate.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <iterator>
#include <utility>

#include "syntax/kat/parser.h"
#include "syntax/kat/printer.h"
#include "syntax/lines.h"
#include "syntax/text_file.h"

namespace arden::syntax {
namespace {

// In the order of TermLine::Kind.
constexpr std::array<std::string_view, 6> term_line_words = {"test", "action", "sum", "product", "star", "anything"};

void append_literal(std::string& text, KatCertificate::Literal literal) {
  fmt::format_to(std::back_inserter(text), " {}G{}", literal.negated ? "!" : "", fmt::underlying(literal.guard));
}

void append_term_numbers(std::string& text, const std::vector<KatCertificate::TermNumber>& numbers) {
  for (const auto number : numbers) fmt::format_to(std::back_inserter(text), " T{}", fmt::underlying(number));
}

// Reads line by line and word by word. It throws the first Error, which parse_kat_certificate returns.
class KatCertificateReader {
 public:
  explicit KatCertificateReader(std::string_view text) : text_(text), lines_(text) {}

  KatCertificate read() {
    next_line();
    const std::string_view header = line_;
    if (!take("arden") || !take("kat") || !take("certificate") || !take("1") || !line_.empty()) {
      fail(header, fmt::format("expected the line `{}`", kat_certificate_header));
    }
    std::vector<Claim> assumptions;
    for (next_line(); take("assume"); next_line()) assumptions.push_back(rest_as(parse_claim));
    expect("claim");
    KatCertificate certificate{.problem = {rest_as(parse_claim), std::move(assumptions)}};

    for (next_line(); !take("end"); next_line()) {
      if (take("pair")) {
        certificate.pairs.push_back(pair());
      } else if (line_.starts_with('G')) {
        certificate.guards.push_back(guard_line());
      } else if (line_.starts_with('T')) {
        certificate.terms.push_back(term_line());
      } else {
        fail(word(), "expected a guard, a term, `pair` or `end`");
      }
      if (!line_.empty()) fail(word(), "expected the end of the line");
    }
    const std::string_view after = line_.empty() ? lines_.next().value_or(Line{}).text : line_;
    if (!after.empty()) fail(after, "expected nothing after `end`");
    return certificate;
  }

 private:
  [[noreturn]] void fail(std::string_view at, std::string message) const {
    throw Error{.message = std::move(message), .offset = offset_of(at), .length = at.size()};
  }

  std::size_t offset_of(std::string_view part) const { return static_cast<std::size_t>(part.data() - text_.data()); }

  void skip(std::size_t bytes) {
    line_.remove_prefix(bytes);
    while (const std::size_t blank = blank_length(line_)) line_.remove_prefix(blank);
  }

  void next_line() {
    const std::optional<Line> line = lines_.next();
    if (!line) fail(text_.substr(text_.size()), "the certificate is cut short: it has no `end` line");
    line_ = line->text;
  }

  std::string_view word() const {
    std::size_t length = 0;
    while (length < line_.size() && blank_length(line_.substr(length)) == 0) ++length;
    return line_.substr(0, length);
  }

  bool take(std::string_view wanted) {
    const bool found = word() == wanted;
    if (found) skip(wanted.size());
    return found;
  }

  void expect(std::string_view wanted) {
    if (!take(wanted)) fail(word(), fmt::format("expected `{}`", wanted));
  }

  template <class Value>
  Value rest_as(Result<Value> (*parse)(std::string_view)) {
    Result<Value> parsed = parse(line_);
    if (!parsed) {
      parsed.error().offset += offset_of(line_);
      throw std::move(parsed).error();
    }
    skip(line_.size());
    return *std::move(parsed);
  }

  std::uint32_t earlier(char letter, std::uint32_t count) {
    const std::string_view name = word();
    const char* const end = name.data() + name.size();
    std::uint32_t number = 0;
    const auto read = name.starts_with(letter) ? std::from_chars(name.data() + 1, end, number)
                                               : std::from_chars_result{nullptr, std::errc::invalid_argument};
    if (read.ec != std::errc{} || read.ptr != end || number >= count) {
      fail(name, fmt::format("expected {} and the number of an earlier line", letter));
    }
    skip(name.size());
    return number;
  }

  KatCertificate::Literal literal() {
    const bool negated = line_.starts_with('!');
    if (negated) skip(1);
    return {KatCertificate::GuardNumber{earlier('G', guards_)}, negated};
  }

  KatCertificate::TermNumber term_number() { return KatCertificate::TermNumber{earlier('T', terms_)}; }

  std::vector<KatCertificate::TermNumber> term_numbers() {
    std::vector<KatCertificate::TermNumber> numbers;
    while (line_.starts_with('T')) numbers.push_back(term_number());
    return numbers;
  }

  KatCertificate::GuardLine guard_line() {
    expect(fmt::format("G{}", guards_));
    expect("=");
    KatCertificate::GuardLine guard;
    if (take("test")) {
      guard.condition = rest_as(parse_condition);
    } else {
      expect("and");
      while (!line_.empty()) guard.operands.push_back(literal());
    }
    ++guards_;
    return guard;
  }

  std::string action_name() {
    const std::string_view name = line_;
    const Term term = rest_as(parse_term);
    if (!term.is<Action>()) fail(name, "expected the name of an action");
    return term.as<Action>()->name;
  }

  KatCertificate::TermLine term_line() {
    using Kind = KatCertificate::TermLine::Kind;
    expect(fmt::format("T{}", terms_));
    expect("=");
    const auto* const found = std::ranges::find(term_line_words, word());
    if (found == term_line_words.end()) fail(word(), fmt::format("expected {}", fmt::join(term_line_words, ", ")));
    skip(found->size());
    KatCertificate::TermLine term{.kind = static_cast<Kind>(found - term_line_words.begin())};
    if (term.kind == Kind::test) term.condition = rest_as(parse_condition);
    if (term.kind == Kind::action) term.action = action_name();
    if (term.kind == Kind::sum || term.kind == Kind::product) term.operands = term_numbers();
    if (term.kind == Kind::star) term.operands = {term_number()};
    ++terms_;
    return term;
  }

  KatCertificate::Pair pair() {
    KatCertificate::Pair read{.left = term_numbers()};
    expect("=");
    read.right = term_numbers();
    if (take("when")) read.context = literal();
    return read;
  }

  std::string_view text_;
  NonblankLines lines_;    // those after the current one
  std::string_view line_;  // what is left of the current line
  std::uint32_t guards_ = 0;
  std::uint32_t terms_ = 0;
};

}  // namespace

std::string to_text(const KatCertificate& certificate) {
  std::string text(kat_certificate_header);
  for (const Claim& assumption : certificate.problem.assumptions) text += "\nassume " + to_text(assumption);
  text += "\nclaim " + to_text(certificate.problem.claim);
  for (std::size_t number = 0; const auto& guard : certificate.guards) {
    text += fmt::format("\nG{} = {}", number++, guard.condition ? "test " + to_text(*guard.condition) : "and");
    for (const auto literal : guard.operands) append_literal(text, literal);
  }
  for (std::size_t number = 0; const auto& term : certificate.terms) {
    text += fmt::format("\nT{} = {}", number++, term_line_words[static_cast<std::size_t>(term.kind)]);
    if (term.condition) text += " " + to_text(*term.condition);
    if (!term.action.empty()) text += " " + term.action;
    append_term_numbers(text, term.operands);
  }
  for (const auto& pair : certificate.pairs) {
    text += "\npair";
    append_term_numbers(text, pair.left);
    text += " =";
    append_term_numbers(text, pair.right);
    if (pair.context) append_literal(text += " when", *pair.context);
  }
  return text += "\nend\n";
}

Result<KatCertificate> parse_kat_certificate(std::string_view text) {
  if (text.size() > max_kat_certificate_bytes) {
    return tl::unexpected(
        Error{.message = fmt::format("the certificate is over the limit of {} MiB", max_kat_certificate_bytes >> 20)});
  }
  try {
    return KatCertificateReader(text).read();
  } catch (Error& error) {
    return tl::unexpected(std::move(error));
  }
}

}  // namespace arden::syntax
