#include "render/notes.h"

#include <fmt/core.h>

#include <filesystem>

#include "syntax/display.h"
#include "syntax/text_decoder.h"
#include "syntax/text_file.h"

namespace arden::render {
namespace {

std::string hidden_by_editors(std::string_view piece, bool is_first) {
  if (const auto wide = syntax::wide_encoding_of(piece); wide && is_first) {
    return fmt::format("is in UTF-{}", 8 * wide->unit_bytes);
  }
  const std::size_t first_return = piece.find('\r');
  const bool marked = is_first && piece.starts_with("\uFEFF");
  if (first_return == std::string_view::npos) return marked ? "has a byte-order mark" : "";
  const bool alone = first_return + 1 < piece.size() && piece[first_return + 1] != '\n';
  return fmt::format("has {}{} line ends", marked ? "a byte-order mark and " : "", alone ? "CR" : "CR LF");
}

}  // namespace

std::string note_on_slashes(std::string_view pattern) {
  const std::size_t closing = pattern.rfind('/');
  if (!pattern.starts_with('/') || closing < 2) return "";
  const std::string_view flags = pattern.substr(closing + 1);
  if (flags.find_first_not_of("gimsuy") != std::string_view::npos) return "";
  std::string meant(flags);
  std::erase_if(meant, [](char flag) { return flag != 'i' && flag != 'm' && flag != 's'; });
  if (!meant.empty()) meant = "(?" + meant + ")";
  return fmt::format("note: slashes are literal here{}; try {}\n",
                     meant.empty() ? "" : ", and flags are written as " + meant,
                     syntax::shell_word(meant.append(pattern.substr(1, closing - 1))));
}

std::string note_on_file_named(const std::string& text, std::string_view remedy) {
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(text, ignored)) return "";
  return fmt::format(
      "note: {0} was taken as the text itself, but a file of that name exists; to read it, use {1} {0}\n",
      syntax::shell_word(text), remedy);
}

void SavedTextWatch::see(std::string_view piece) {
  if (cause_.empty()) {
    cause_ = hidden_by_editors(piece, bytes_seen_ == 0);
    if (!cause_.empty()) sample_ = piece;
  }
  bytes_seen_ += piece.size();
}

std::string SavedTextWatch::note(bool matched, const MatchCounter& count_matches) const {
  if (cause_.empty()) return "";
  const bool saw_all = bytes_seen_ == sample_.size();
  const Result<std::string> decoded =
      saw_all ? syntax::decode_text(sample_) : syntax::TextDecoder().decode_next(sample_);
  if (!decoded) return "";
  if (count_matches(*decoded) <= count_matches(sample_) && (matched || saw_all)) return "";
  return fmt::format("note: the file {}, and was matched byte for byte; use --decode to read it as text\n", cause_);
}

std::string note_on_saved_text(std::string_view bytes, bool matched, const MatchCounter& count_matches) {
  constexpr std::size_t sample_bytes = 1 << 16;
  SavedTextWatch watch;
  for (std::size_t at = 0; at < bytes.size(); at += sample_bytes) watch.see(bytes.substr(at, sample_bytes));
  return watch.note(matched, count_matches);
}

}  // namespace arden::render
