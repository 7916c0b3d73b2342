#include "fuzz/store/case_files.h"

#include <fmt/core.h>
#include <zlib.h>

#include <algorithm>
#include <array>

#include "fuzz/base/files.h"
#include "fuzz/kinds/formats.h"
#include "fuzz/store/finding_format.h"
#include "syntax/display.h"
#include "syntax/text_file.h"

namespace arden::fuzz {
namespace {

Result<std::string> read_unpacked(const std::filesystem::path& path) {
  if (path.extension() != ".gz") return syntax::read_bytes(path);
  const std::unique_ptr<gzFile_s, int (*)(gzFile)> file(gzopen(path.c_str(), "rbe"), gzclose);
  if (!file) return syntax::read_bytes(path);  // which says why the file does not open
  std::string bytes;
  std::array<char, 1 << 16> block;
  while (bytes.size() <= syntax::max_file_bytes) {
    const int count = gzread(file.get(), block.data(), block.size());
    if (count <= 0) break;
    bytes.append(block.data(), static_cast<std::size_t>(count));
  }
  int status = Z_OK;
  gzerror(file.get(), &status);
  if (status == Z_OK && bytes.size() <= syntax::max_file_bytes) return bytes;
  const char* why = status == Z_OK ? "it unpacks to more than the limit of 1 GiB" : "the archive is damaged";
  return tl::unexpected(Error{.message = fmt::format("cannot read {}: {}", syntax::printable(path.string()), why)});
}

void read_json_lines(const CaseFile& file, CaseSink& sink) {
  std::size_t number = 0;
  for (const std::string_view line : syntax::split_lines(file.text)) {
    ++number;
    const std::string_view content = syntax::trim_blanks(line);
    if (content.empty() || content.starts_with('#')) continue;
    if (const Result<Finding> stored = parse_finding(line)) {
      sink.own_case(*stored, LineNumber{number});
    } else {
      report_at(stored.error(), line, LineNumber{number}, sink);
    }
  }
}

bool is_json_lines(const CaseFile& file) {
  const std::string_view content = syntax::trim_blanks(file.text);
  const std::string_view first_line = content.substr(0, content.find('\n'));
  return first_line.starts_with('{') && first_line.find("\"kind\"") != std::string_view::npos;
}

constexpr FileFormat json_lines{".jsonl", ".jsonl", is_json_lines, read_json_lines};

// An ending outweighs what the text looks like.
const FileFormat* format_of(const CaseFile& file) {
  std::vector<const FileFormat*> formats = {&json_lines};
  for (const FileFormat& format : file_formats()) formats.push_back(&format);
  const std::filesystem::path ending = (file.path.extension() == ".gz" ? file.path.stem() : file.path).extension();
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
  void left_out(Kind /*kind*/, std::string_view /*reason*/, std::uint64_t /*count*/) override {}
  void bad_line(std::string_view /*message*/, LineNumber /*line*/) override {}

  std::vector<Case> cases;
};

}  // namespace

Result<bool> read_cases(const std::filesystem::path& file, CaseSink& sink) {
  Result<std::string> bytes = read_unpacked(file);
  if (!bytes) return tl::unexpected(bytes.error());
  const FileFormat* format = format_of({file, *bytes});
  const bool keeps_bytes = format != nullptr && format->keeps_bytes;
  const Result<std::string> text = keeps_bytes ? std::move(bytes) : syntax::decode_text(*std::move(bytes));
  if (!text)
    return tl::unexpected(Error{.message = fmt::format("cannot read {}: {}", file.string(), text.error().message)});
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
