#include "fuzz/store/case_files.h"

#include <algorithm>
#include <cctype>

#include "fuzz/base/files.h"
#include "fuzz/kinds/formats.h"
#include "fuzz/store/json_lines.h"
#include "syntax/files/line_reader.h"
#include "syntax/text_file.h"

namespace arden::fuzz {
namespace {

void read_json_text(const CaseFile& file, CaseSink& sink) {
  syntax::NonblankLines lines(file.text);
  read_json_lines([&] { return lines.next(); }, sink);
}

constexpr FileFormat json_lines{".jsonl", ".jsonl", is_json_lines, read_json_text};

// In lower case, and before any .gz.
std::filesystem::path ending_of(const std::filesystem::path& file) {
  std::string name = file.filename();
  std::ranges::transform(name, name.begin(), [](unsigned char c) { return std::tolower(c); });
  if (name.ends_with(".gz")) name.resize(name.size() - 3);
  return std::filesystem::path(name).extension();
}

// An ending outweighs what the text looks like.
const FileFormat* format_of(const CaseFile& file) {
  std::vector<const FileFormat*> formats = {&json_lines};
  for (const FileFormat& format : file_formats()) formats.push_back(&format);
  const std::filesystem::path ending = ending_of(file.path);
  for (const FileFormat* format : formats) {
    if (!ending.empty() && ending == format->ending) return format;
  }
  for (const FileFormat* format : formats) {
    if (format->recognises != nullptr && format->recognises(file)) return format;
  }
  return nullptr;
}

class CaseCollector final : public CaseSink {
 public:
  void own_case(const Finding& stored, LineNumber /*line*/) override {
    if (stored.raw_target.empty()) cases.push_back(stored.question);
  }
  void public_case(const Case& /*question*/, LineNumber /*line*/) override {}
  void partial_case(const Case& /*question*/, const Record& /*record*/, LineNumber /*line*/) override {}
  void left_out(Kind /*kind*/, std::string_view /*reason*/, std::uint64_t /*count*/) override {}
  void bad_line(std::string_view /*message*/, LineNumber /*line*/) override {}

  std::vector<Case> cases;
};

}  // namespace

Result<bool> read_cases(const std::filesystem::path& file, CaseSink& sink) {
  syntax::LineReader reader(file);
  if (format_of({file, reader.first_bytes()}) == &json_lines) {
    read_json_lines([&] { return reader.next(); }, sink);
    return reader.outcome().map([] { return true; });
  }
  reader.keep_bytes();
  Result<std::string> bytes = reader.whole_text();
  if (!bytes) return tl::unexpected(bytes.error());
  const FileFormat* format = format_of({file, *bytes});
  const bool keeps_bytes = format != nullptr && format->keeps_bytes;
  const Result<std::string> text = keeps_bytes ? std::move(bytes) : syntax::decode_text(*std::move(bytes));
  if (!text) return syntax::unreadable(file, text.error().message);
  format = format_of({file, *text});
  if (format != nullptr) format->read({file, *text}, sink);
  return format != nullptr;
}

std::string known_formats() {
  std::string titles(json_lines.title);
  for (const FileFormat& format : file_formats()) (titles += ", ") += format.title;
  return titles;
}

std::vector<Case> own_cases_below(const std::filesystem::path& path) {
  CaseCollector collector;
  for (const std::filesystem::path& file : files_below(path)) read_cases(file, collector);
  return std::move(collector.cases);
}

}  // namespace arden::fuzz
