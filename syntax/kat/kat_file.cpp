#include "syntax/kat/kat_file.h"

#include <algorithm>
#include <cctype>
#include <utility>

#include "syntax/kat/parser.h"
#include "syntax/lines.h"
#include "syntax/text_file.h"

namespace arden::syntax {
namespace {

std::string_view before_comment(std::string_view line) { return trim_blanks(line.substr(0, line.find('#'))); }

// The claim goes on over further lines while a brace is open. Blanks stand for what is between, so offsets hold.
std::string continued(std::string_view start, NonblankLines& lines) {
  const auto opened_by = [](std::string_view part) {
    return std::ranges::count(part, '{') - std::ranges::count(part, '}');
  };
  std::string claim(start);
  for (std::ptrdiff_t open = opened_by(start); open > 0 && claim.size() <= max_kat_bytes;) {
    const std::optional<Line> next = lines.next();
    if (!next) break;
    const auto [whole_line, number] = *next;
    const std::string_view part = before_comment(whole_line);
    if (part.empty()) continue;
    claim.resize(part.data() - start.data(), ' ');
    claim += part;
    open += opened_by(part);
  }
  return claim;
}

}  // namespace

std::vector<std::string> KatFile::assumption_texts() const {
  std::vector<std::string> texts;
  texts.reserve(assumptions.size());
  for (const Entry& assumption : assumptions) texts.push_back(assumption.claim);
  return texts;
}

Error KatFile::placed(Error error, const Entry& check) const {
  error.offset += error.text == 0 ? check.offset : assumptions[error.text - 1].offset;
  error.text = 0;
  return error;
}

Result<KatFile> parse_kat_file(std::string_view text) {
  const auto offset_of = [&](std::string_view part) { return static_cast<std::size_t>(part.data() - text.data()); };
  const auto in_word = [](unsigned char byte) { return byte < 0x80 && (std::isalnum(byte) != 0 || byte == '_'); };
  KatFile file;
  NonblankLines lines(text);
  while (const std::optional<Line> next = lines.next()) {
    const auto [whole_line, number] = *next;
    const std::string_view line = before_comment(whole_line);
    if (line.empty()) continue;

    const std::string_view keyword(line.begin(), std::ranges::find_if_not(line, in_word));
    if (keyword != "assume" && keyword != "check") {
      return tl::unexpected(Error{.message = "a line must start with `assume`, `check` or `#`",
                                  .offset = offset_of(line),
                                  .length = keyword.size()});
    }
    std::string_view claim = line.substr(keyword.size());
    while (const std::size_t blank = blank_length(claim)) claim.remove_prefix(blank);
    KatFile::Entry entry{continued(claim, lines), offset_of(claim), number};
    if (const Result<Claim> parsed = parse_claim(entry.claim); !parsed) {
      return tl::unexpected(file.placed(parsed.error(), entry));
    }
    (keyword == "check" ? file.checks : file.assumptions).push_back(std::move(entry));
  }
  if (file.checks.empty()) return tl::unexpected(Error{.message = "the file has no `check` line"});
  return file;
}

}  // namespace arden::syntax
