#include "syntax/text_decoder.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "syntax/utf8.h"

namespace arden::syntax {
namespace {

constexpr char dos_end_of_file = '\x1A';

void unify_newlines(std::string& text) {
  if (text.find('\r') == std::string::npos) return;
  std::size_t kept = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const std::size_t after_returns = text[i] == '\r' ? std::min(text.find_first_not_of('\r', i), text.size()) : i;
    if (after_returns == i) {
      text[kept++] = text[i];
      continue;
    }
    // CR CR LF is what converting a file twice leaves, and is still one line end.
    if (after_returns == text.size() || text[after_returns] != '\n') {
      for (std::size_t j = i; j < after_returns; ++j) text[kept++] = '\n';
    }
    i = after_returns - 1;
  }
  text.resize(kept);
}

// How many bytes at the end of `text` mean one thing or another by what follows them.
std::size_t unsettled_length(std::string_view text) {
  if (text.ends_with("\r\r")) return 2;
  return text.ends_with('\r') || text.ends_with(dos_end_of_file) ? 1 : 0;
}

}  // namespace

std::optional<WideEncoding> wide_encoding_of(std::string_view bytes) {
  using std::string_view_literals::operator""sv;
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return WideEncoding{4, false};
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return WideEncoding{4, true};
  if (bytes.starts_with("\xFF\xFE")) return WideEncoding{2, false};
  if (bytes.starts_with("\xFE\xFF")) return WideEncoding{2, true};
  // Our files open with ASCII and hold no NUL, so UTF-16 shows even without its mark.
  const auto nul_at = [&](std::size_t i) { return i < bytes.size() && bytes[i] == '\0'; };
  if (!nul_at(0) && nul_at(1) && !nul_at(2) && nul_at(3)) return WideEncoding{2, false};
  if (nul_at(0) && !nul_at(1) && nul_at(2) && !nul_at(3)) return WideEncoding{2, true};
  return std::nullopt;
}

Result<std::string> TextDecoder::decode(std::string bytes, bool last) {
  bytes.insert(0, std::exchange(held_bytes_, {}));
  const bool first = !started_;
  if (first) {
    if (bytes.size() < 4 && !last) {
      held_bytes_ = std::move(bytes);
      return "";
    }
    started_ = true;
    encoding_ = wide_encoding_of(bytes);
  }
  Result<std::string> text = encoding_ ? narrowed(bytes, last) : Result<std::string>(std::move(bytes));
  if (!text) return text;
  if (first && text->starts_with("\uFEFF")) text->erase(0, 3);
  text->insert(0, held_text_);
  if (last && text->ends_with(dos_end_of_file)) text->pop_back();
  held_text_ = text->substr(text->size() - (last ? 0 : unsettled_length(*text)));
  text->resize(text->size() - held_text_.size());
  unify_newlines(*text);
  return text;
}

Result<std::string> TextDecoder::narrowed(std::string_view bytes, bool last) {
  const std::size_t width = encoding_->unit_bytes;
  const auto unit_at = [&](std::size_t offset) {
    char32_t unit = 0;
    for (std::size_t i = 0; i < width; ++i) {
      unit = unit << 8 | static_cast<unsigned char>(bytes[offset + (encoding_->big_endian ? i : width - 1 - i)]);
    }
    return unit;
  };
  std::string text;
  std::size_t offset = 0;
  const auto damaged = [&] {
    return tl::unexpected(Error{.message = fmt::format("damaged UTF-{} at byte {}", 8 * width, narrowed_ + offset)});
  };
  for (; offset + width <= bytes.size(); offset += width) {
    char32_t code_point = unit_at(offset);
    if (code_point >> 10 == 0x36 && width == 2) {
      if (offset + 4 > bytes.size()) break;
      if (unit_at(offset + 2) >> 10 != 0x37) return damaged();
      offset += 2;
      code_point = 0x10000 + ((code_point & 0x3FF) << 10) + (unit_at(offset) & 0x3FF);
    }
    if (code_point >> 11 == 0x1B || code_point > max_code_point) return damaged();
    append_utf8(text, code_point);
  }
  if (last && offset < bytes.size()) return damaged();
  held_bytes_ = bytes.substr(offset);
  narrowed_ += offset;
  return text;
}

}  // namespace arden::syntax
