// The text of a pattern certificate:
//
//   arden pattern certificate 1
//   relation subset
//   left "a+"
//   right "[ab]*"
//   pair 0 left rejects right accepts
//     on U+0061-U+0061 to 1
//   ...
//   end
//
// In a pattern, % and two hexadecimal digits stand for a byte: a quote, a % or anything but printable ASCII.
#include "syntax/regex/automata.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <iterator>
#include <utility>

#include "syntax/text_file.h"
#include "syntax/utf8.h"

namespace arden::syntax {
namespace {

std::string percent_encoded(std::string_view pattern) {
  std::string text;
  for (const char c : pattern) {
    const auto byte = static_cast<unsigned char>(c);
    const bool plain = byte >= ' ' && byte <= '~' && c != '%' && c != '"';
    text += plain ? std::string(1, c) : fmt::format("%{:02X}", byte);
  }
  return text;
}

class PatternCertificateReader {
 public:
  explicit PatternCertificateReader(std::string_view text) : text_(text) {}

  // Throws Error.
  PatternCertificate read() {
    PatternCertificate certificate;
    for (const char* word : {"arden", "pattern", "certificate"}) expect(word);
    skip_blanks();
    if (!take("1") || blank_length(text_.substr(at_)) == 0) fail("this version of pattern certificates is not known");
    expect("relation");
    certificate.relation =
        either("equal", "subset") ? PatternCertificate::Relation::equal : PatternCertificate::Relation::subset;
    expect("left");
    certificate.left = read_pattern();
    expect("right");
    certificate.right = read_pattern();
    while (either("pair", "end")) certificate.pairs.push_back(read_pair(certificate.pairs.size()));
    skip_blanks();
    if (at_ != text_.size()) fail("unexpected text after `end`");
    return certificate;
  }

 private:
  PatternCertificate::Pair read_pair(std::size_t number) {
    skip_blanks();
    if (read_number(10) != number) fail(fmt::format("expected pair {} here", number));
    PatternCertificate::Pair pair;
    expect("left");
    pair.left_accepts = either("accepts", "rejects");
    expect("right");
    pair.right_accepts = either("accepts", "rejects");
    for (skip_blanks(); take("on"); skip_blanks()) {
      PatternCertificate::Edge edge;
      edge.on.first = read_code_point();
      expect("-");
      edge.on.last = read_code_point();
      expect("to");
      skip_blanks();
      edge.to = StateNumber{read_number(10)};
      pair.edges.push_back(edge);
    }
    return pair;
  }

  std::string read_pattern() {
    expect("\"");
    std::string pattern;
    while (!take("\"")) {
      if (at_ == text_.size() || text_[at_] == '\n') fail("the pattern has no closing quote");
      pattern += take("%") ? static_cast<char>(read_number(16, 2)) : text_[at_++];
    }
    return pattern;
  }

  char32_t read_code_point() {
    expect("U+");
    const std::uint32_t value = read_number(16);
    if (value > max_code_point) fail("a code point is at most U+10FFFF");
    return value;
  }

  std::uint32_t read_number(int base, std::size_t most_digits = std::string_view::npos) {
    const std::string_view digits = text_.substr(at_, most_digits);
    std::uint32_t value = 0;
    const auto [end, status] = std::from_chars(digits.data(), digits.data() + digits.size(), value, base);
    if (status != std::errc()) fail("expected a number of at most 32 bits");
    at_ += end - digits.data();
    return value;
  }

  // Whether the first of two words comes next, rather than the second.
  bool either(std::string_view first, std::string_view second) {
    skip_blanks();
    if (take(first)) return true;
    if (!take(second)) fail(fmt::format("expected `{}` or `{}`", first, second));
    return false;
  }

  void expect(std::string_view word) {
    skip_blanks();
    if (!take(word)) fail(fmt::format("expected `{}`", word));
  }

  bool take(std::string_view word) {
    if (!text_.substr(at_).starts_with(word)) return false;
    at_ += word.size();
    return true;
  }

  void skip_blanks() {
    while (const std::size_t blank = blank_length(text_.substr(at_))) at_ += blank;
  }

  [[noreturn]] void fail(std::string message) const {
    throw Error{.message = std::move(message), .offset = at_, .length = std::min<std::size_t>(1, text_.size() - at_)};
  }

  std::string_view text_;
  std::size_t at_ = 0;
};

}  // namespace

std::string to_text(const PatternCertificate& certificate) {
  const auto verdict = [](bool accepts) { return accepts ? "accepts" : "rejects"; };
  std::string text = fmt::format("{}\nrelation {}\nleft \"{}\"\nright \"{}\"\n", pattern_certificate_header,
                                 certificate.relation == PatternCertificate::Relation::equal ? "equal" : "subset",
                                 percent_encoded(certificate.left), percent_encoded(certificate.right));
  const auto out = std::back_inserter(text);
  for (std::size_t number = 0; number < certificate.pairs.size(); ++number) {
    const PatternCertificate::Pair& pair = certificate.pairs[number];
    fmt::format_to(out, "pair {} left {} right {}\n", number, verdict(pair.left_accepts), verdict(pair.right_accepts));
    for (const PatternCertificate::Edge& edge : pair.edges) {
      fmt::format_to(out, "  on U+{:04X}-U+{:04X} to {}\n", std::uint32_t{edge.on.first}, std::uint32_t{edge.on.last},
                     static_cast<std::uint32_t>(edge.to));
    }
  }
  return text + "end\n";
}

Result<PatternCertificate> parse_pattern_certificate(std::string_view text) {
  try {
    return PatternCertificateReader(text).read();
  } catch (const Error& error) {
    return tl::unexpected(error);
  }
}

}  // namespace arden::syntax
