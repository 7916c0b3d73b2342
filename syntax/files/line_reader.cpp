#include "syntax/files/line_reader.h"

#include <fmt/core.h>
#include <zlib.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <utility>

#include "syntax/text_file.h"

namespace arden::syntax {

LineReader::LineReader(std::filesystem::path path)
    : path_(std::move(path)), file_(gzopen(path_.c_str(), "rbe"), gzclose) {
  if (file_) {
    read_block();
  } else {
    fail(std::strerror(errno));
  }
}

std::optional<Line> LineReader::next() {
  if (!outcome_ || !skip_blank_lines()) return std::nullopt;
  std::size_t end = 0;
  while ((end = text_.find('\n', scanned_)) == std::string::npos) {
    scanned_ = text_.size();
    if (refill()) continue;
    end = text_.size();
    break;
  }
  if (end - line_start_ > max_line_bytes) fail_for_length();
  if (!outcome_) return std::nullopt;
  const Line line{std::string_view(text_).substr(line_start_, end - line_start_), ++lines_passed_};
  line_start_ = scanned_ = std::min(end + 1, text_.size());
  return line;
}

Result<std::string> LineReader::whole_text() {
  while (text_.size() <= max_whole_text_bytes && append_block()) continue;
  if (text_.size() > max_whole_text_bytes)
    fail(fmt::format("it is larger than the limit of {} MiB", max_whole_text_bytes >> 20));
  return outcome_.map([&] { return std::exchange(text_, {}); });
}

// Whether there is a line with more than blanks.
bool LineReader::skip_blank_lines() {
  do {
    const std::string_view text = text_;
    std::size_t at = scanned_;
    std::size_t start = line_start_;
    std::size_t lines = 0;
    for (; at < text.size() && (text[at] == '\n' || text[at] == ' ' || text[at] == '\t'); ++at) {
      if (text[at] != '\n') continue;
      ++lines;
      start = at + 1;
    }
    scanned_ = at;
    line_start_ = start;
    lines_passed_ += lines;
    if (at < text.size()) return true;
  } while (refill());
  return false;
}

// Drops the lines that were passed, and adds a block to the line that is unfinished.
bool LineReader::refill() {
  text_.erase(0, line_start_);
  scanned_ -= std::exchange(line_start_, 0);
  return text_.size() > max_line_bytes ? fail_for_length() : append_block();
}

bool LineReader::append_block() {
  if (ended_ || !outcome_) return false;
  if (block_.empty()) read_block();
  ended_ = block_.empty();
  Result<std::string> more = std::exchange(block_, {});
  if (decoder_) more = ended_ ? decoder_->decode_last("") : decoder_->decode_next(*std::move(more));
  if (!more) return fail(more.error().message);
  text_ += *more;
  return outcome_.has_value();
}

// zlib passes a file that is not packed through as it is.
void LineReader::read_block() {
  block_.resize(1 << 16);
  const int count = gzread(file_.get(), block_.data(), block_.size());
  const int cause = errno;
  block_.resize(std::max(count, 0));
  bytes_read_ += block_.size();
  int status = Z_OK;
  gzerror(file_.get(), &status);
  if (count <= 0 && status != Z_OK) fail(status == Z_ERRNO ? std::strerror(cause) : "the archive is damaged");
  if (bytes_read_ > max_file_bytes) fail("it holds more than the limit of 1 GiB");
}

bool LineReader::fail_for_length() {
  return fail(fmt::format("line {} is longer than the limit of {} MiB", lines_passed_ + 1, max_line_bytes >> 20));
}

bool LineReader::fail(std::string_view why) {
  if (outcome_) outcome_ = unreadable(path_, why);
  return false;
}

}  // namespace arden::syntax
