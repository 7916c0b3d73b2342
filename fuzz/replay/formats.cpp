#include "fuzz/replay/formats.h"

#include <fmt/core.h>
#include <zlib.h>

#include <algorithm>
#include <array>

#include "fuzz/replay/gkat_format.h"
#include "syntax/display.h"
#include "syntax/kat/kat_file.h"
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

void report_at(const Error& error, std::string_view text, std::size_t first_line, CaseSink& sink) {
  const syntax::Place place = syntax::place_of(text, error.offset);
  const bool placed = error.offset > 0 || error.length > 0;
  sink.bad_line(placed ? fmt::format("column {}: {}", place.column, error.message) : error.message,
                LineNumber{first_line + place.line - 1});
}

void read_json_lines(std::string_view text, CaseSink& sink) {
  std::size_t number = 0;
  for (const std::string_view line : syntax::split_lines(text)) {
    ++number;
    const std::string_view content = syntax::trim_blanks(line);
    if (content.empty() || content.starts_with('#')) continue;
    if (const Result<Finding> stored = parse_finding(line)) {
      sink.own_case(*stored, LineNumber{number});
    } else {
      report_at(stored.error(), line, number, sink);
    }
  }
}

void read_kat_file(std::string_view text, CaseSink& sink) {
  const Result<syntax::KatFile> file = syntax::parse_kat_file(text);
  if (!file) {
    report_at(file.error(), text, 1, sink);
    return;
  }
  for (const syntax::KatFile::Entry& check : file->checks) {
    sink.own_case({{.kind = Kind::kat, .claim = check.claim, .assume = file->assumption_texts()}},
                  LineNumber{check.line});
  }
}

void read_while_file(std::string_view text, CaseSink& sink) {
  Case question{.kind = Kind::hoare, .program = std::string(text)};
  for (std::string_view line : syntax::split_lines(text)) {
    const auto take = [&](std::string_view word) {
      line = syntax::trim_blanks(line);
      if (!line.starts_with(word)) return false;
      line.remove_prefix(word.size());
      return true;
    };
    if (!take("#") || !take("expect:")) continue;
    if (take("verified")) question.expect = true;
    if (take("failed")) question.expect = false;
  }
  sink.own_case({question}, LineNumber{1});
}

void read_gkat_file(std::string_view text, CaseSink& sink) {
  if (const Result<Case> question = parse_gkat(text)) {
    sink.public_case(*question, LineNumber{1});
  } else {
    report_at(question.error(), text, 1, sink);
  }
}

bool is_re2_log(std::string_view text) {
  const std::string_view head = text.substr(0, 1000);
  return head.starts_with("strings\n") || head.find("\nstrings\n") != std::string_view::npos;
}

using FormatReader = void (*)(std::string_view, CaseSink&);

FormatReader reader_for(const std::filesystem::path& file, std::string_view text) {
  const std::filesystem::path ending = (file.extension() == ".gz" ? file.stem() : file).extension();
  if (ending == ".jsonl") return read_json_lines;
  if (ending == ".kat") return read_kat_file;
  if (ending == ".while") return read_while_file;
  if (ending == ".dat") return read_att_tests;
  const std::string_view content = syntax::trim_blanks(text);
  const std::string_view first_line = content.substr(0, content.find('\n'));
  if (first_line.starts_with('{') && first_line.find("\"kind\"") != std::string_view::npos) return read_json_lines;
  if (is_re2_log(content)) return read_re2_log;
  const std::string_view tail = content.substr(content.size() - std::min<std::size_t>(content.size(), 40));
  const bool opens_program = content.starts_with("(seq") || content.starts_with("(if") || content.starts_with("(while");
  return opens_program || tail.find("(equiv") != std::string_view::npos ? read_gkat_file : nullptr;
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
  // RE2 writes a carriage return inside a string as it is, so in its logs that ends no line.
  const Result<std::string> text = is_re2_log(*bytes) ? std::move(bytes) : syntax::decode_text(*std::move(bytes));
  if (!text)
    return tl::unexpected(Error{.message = fmt::format("cannot read {}: {}", file.string(), text.error().message)});
  const FormatReader reader = reader_for(file, *text);
  if (reader != nullptr) reader(*text, sink);
  return reader != nullptr;
}

std::vector<std::filesystem::path> files_below(const std::filesystem::path& path) {
  std::error_code failure;
  if (!std::filesystem::is_directory(path, failure)) return {path};
  std::vector<std::filesystem::path> files;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(path)) {
    if (entry.is_regular_file() && !entry.path().filename().string().starts_with('.')) files.push_back(entry.path());
  }
  std::ranges::sort(files);
  return files;
}

std::vector<Case> own_cases_below(const std::filesystem::path& path) {
  CaseCollector collector;
  for (const std::filesystem::path& file : files_below(path)) read_cases(file, collector);
  return std::move(collector.cases);
}

}  // namespace arden::fuzz
