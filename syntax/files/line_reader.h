// Reads a text file or a pipe line by line, in bounded memory. It unpacks gzip, and decodes as decode_text() does.
#pragma once

#include <cstddef>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "arden/error.h"
#include "syntax/lines.h"
#include "syntax/text_decoder.h"

struct gzFile_s;  // NOLINT(readability-identifier-naming): zlib's name

namespace arden::syntax {

inline constexpr std::size_t max_line_bytes = std::size_t{128} << 20;
inline constexpr std::size_t max_whole_text_bytes = std::size_t{256} << 20;

class LineReader {
 public:
  explicit LineReader(std::filesystem::path path);

  // Before the first line is read: the first 64 KiB, unpacked and not decoded, by which to tell the format.
  std::string_view first_bytes() const { return block_; }
  // Before the first line is read: decode nothing, so that only LF ends a line.
  void keep_bytes() { decoder_.reset(); }

  // The next line that has more than ASCII blanks, valid until the next call. Nothing at the end, or after a failure.
  std::optional<Line> next();
  // In place of the lines, for a format that is parsed whole: at most max_whole_text_bytes.
  Result<std::string> whole_text();

  // What ended the reading early: a file that cannot be read, is damaged, unpacks to more than max_file_bytes, or
  // has a line past max_line_bytes. The message names the file.
  const Result<void>& outcome() const { return outcome_; }

 private:
  void read_block();
  bool refill();
  bool append_block();
  bool skip_blank_lines();
  bool fail_for_length();
  bool fail(std::string_view why);

  std::filesystem::path path_;
  std::unique_ptr<gzFile_s, int (*)(gzFile_s*)> file_;
  std::optional<TextDecoder> decoder_{std::in_place};
  std::string block_;  // read, and not yet in text_
  std::size_t bytes_read_ = 0;
  bool ended_ = false;
  std::string text_;
  std::size_t line_start_ = 0;  // in text_
  std::size_t scanned_ = 0;     // in text_: no newline lies between line_start_ and here
  std::size_t lines_passed_ = 0;
  Result<void> outcome_;
};

}  // namespace arden::syntax
