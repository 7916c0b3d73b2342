#include "syntax/text_file.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>

#include "syntax/display.h"
#include "syntax/text_decoder.h"
#include "syntax/utf8.h"

namespace arden::syntax {
namespace {

using std::string_view_literals::operator""sv;

constexpr std::array wide_blanks = {"\u00A0"sv, "\u2007"sv, "\u2009"sv, "\u200B"sv, "\u202F"sv, "\u3000"sv, "\uFEFF"sv};

}  // namespace

tl::unexpected<Error> unreadable(const std::filesystem::path& path, std::string_view why) {
  return tl::unexpected(Error{.message = fmt::format("cannot read {}: {}", printable(path.string()), why)});
}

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

Result<std::string> decode_text(std::string bytes) { return TextDecoder().decode_last(std::move(bytes)); }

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
