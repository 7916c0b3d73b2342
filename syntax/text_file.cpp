#include "syntax/text_file.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>
#include <optional>

#include "syntax/display.h"
#include "syntax/utf8.h"

namespace arden::syntax {
namespace {

using std::string_view_literals::operator""sv;

constexpr std::array wide_blanks = {"\u00A0"sv, "\u2007"sv, "\u2009"sv, "\u200B"sv, "\u202F"sv, "\u3000"sv, "\uFEFF"sv};

struct WideEncoding {
  std::size_t unit_bytes;
  bool big_endian;
};

std::optional<WideEncoding> wide_encoding_of(std::string_view bytes) {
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

Result<std::string> narrowed(std::string_view bytes, WideEncoding encoding) {
  const auto unit_at = [&](std::size_t offset) {
    char32_t unit = 0;
    for (std::size_t i = 0; i < encoding.unit_bytes; ++i) {
      const std::size_t place = encoding.big_endian ? i : encoding.unit_bytes - 1 - i;
      unit = unit << 8 | static_cast<unsigned char>(bytes[offset + place]);
    }
    return unit;
  };
  const auto damaged = [&](std::size_t offset) {
    return tl::unexpected(Error{.message = fmt::format("damaged UTF-{} at byte {}", 8 * encoding.unit_bytes, offset)});
  };
  if (bytes.size() % encoding.unit_bytes != 0) return damaged(bytes.size());
  std::string text;
  for (std::size_t offset = 0; offset < bytes.size(); offset += encoding.unit_bytes) {
    char32_t code_point = unit_at(offset);
    if (code_point >> 10 == 0x36 && encoding.unit_bytes == 2 && offset + 2 < bytes.size() &&
        unit_at(offset + 2) >> 10 == 0x37) {
      offset += 2;
      code_point = 0x10000 + ((code_point & 0x3FF) << 10) + (unit_at(offset) & 0x3FF);
    }
    if (code_point >> 11 == 0x1B || code_point > max_code_point) return damaged(offset);
    append_utf8(text, code_point);
  }
  return text;
}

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

tl::unexpected<Error> unreadable(const std::filesystem::path& path, std::string_view why) {
  return tl::unexpected(Error{.message = fmt::format("cannot read {}: {}", printable(path.string()), why)});
}

}  // namespace

Result<std::string> read_bytes(const std::filesystem::path& path) {
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rbe"), std::fclose);
  if (!file) return unreadable(path, std::strerror(errno));
  std::string bytes;
  std::array<char, 1 << 16> block;
  while (const std::size_t count = std::fread(block.data(), 1, block.size(), file.get())) {
    if (bytes.size() + count > max_file_bytes) return unreadable(path, "it is larger than the limit of 1 GiB");
    bytes.append(block.data(), count);
  }
  if (std::ferror(file.get()) != 0) return unreadable(path, std::strerror(errno));
  return bytes;
}

Result<void> write_bytes(const std::filesystem::path& path, std::string_view bytes) {
  std::FILE* const file = std::fopen(path.c_str(), "wb");
  const bool written = file != nullptr && std::fwrite(bytes.data(), 1, bytes.size(), file) == bytes.size();
  if (file != nullptr && std::fclose(file) == 0 && written) return {};
  return tl::unexpected(
      Error{.message = fmt::format("cannot write {}: {}", printable(path.string()), std::strerror(errno))});
}

Result<std::string> decode_text(std::string bytes) {
  if (const auto encoding = wide_encoding_of(bytes)) {
    auto text = narrowed(bytes, *encoding);
    if (!text) return text;
    bytes = std::move(*text);
  }
  if (bytes.starts_with("\uFEFF")) bytes.erase(0, 3);
  if (bytes.ends_with('\x1A')) bytes.pop_back();  // DOS's end-of-file mark
  unify_newlines(bytes);
  return bytes;
}

Result<std::string> read_text(const std::filesystem::path& path) {
  auto bytes = read_bytes(path);
  if (!bytes) return bytes;
  auto text = decode_text(std::move(*bytes));
  if (!text) return unreadable(path, text.error().message);
  return text;
}

std::size_t blank_length(std::string_view text) {
  if (text.empty()) return 0;
  if (text[0] == ' ' || (text[0] >= '\t' && text[0] <= '\r')) return 1;
  if (text[0] == '\xA0') return 1;  // the no-break space of Latin-1
  if (static_cast<unsigned char>(text[0]) < 0x80) return 0;
  const auto* blank = std::ranges::find_if(wide_blanks, [&](std::string_view wide) { return text.starts_with(wide); });
  return blank == wide_blanks.end() ? 0 : blank->size();
}

std::string_view trim_blanks(std::string_view text) {
  while (const std::size_t blank = blank_length(text)) text.remove_prefix(blank);
  while (!text.empty()) {
    std::size_t last = 1;
    for (std::size_t bytes = 2; bytes <= std::min<std::size_t>(4, text.size()); ++bytes) {
      const auto character = decode_first(text.substr(text.size() - bytes));
      if (character && character->bytes == bytes) last = bytes;
    }
    if (blank_length(text.substr(text.size() - last)) != last) break;
    text.remove_suffix(last);
  }
  return text;
}

std::vector<std::string_view> split_lines(std::string_view text) {
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    lines.push_back(text.substr(0, text.find('\n')));
    text.remove_prefix(std::min(text.size(), lines.back().size() + 1));
  }
  return lines;
}

}  // namespace arden::syntax
