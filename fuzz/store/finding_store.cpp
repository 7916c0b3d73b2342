#include "fuzz/store/finding_store.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>

#include <algorithm>
#include <cerrno>
#include <cstring>

#include "fuzz/base/files.h"
#include "fuzz/judge/folding.h"
#include "fuzz/judge/grouping.h"
#include "fuzz/store/finding_format.h"
#include "syntax/text_file.h"

namespace arden::fuzz {
namespace {

constexpr std::size_t reserve_bytes = std::size_t{1} << 20;

Result<Descriptor> lock_folder(const std::filesystem::path& path) {
  Descriptor lock(::open((path / ".lock").c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666));
  if (lock.is_open() && ::flock(lock.number(), LOCK_EX | LOCK_NB) == 0) return lock;
  const char* why =
      errno == EWOULDBLOCK ? "another run is using it; give each run its own --out" : std::strerror(errno);
  return tl::unexpected(Error{.message = fmt::format("cannot use {}: {}", path.string(), why)});
}

}  // namespace

Result<FindingsFile> read_findings(const std::filesystem::path& file) {
  FindingsFile content;
  if (!std::filesystem::exists(file)) return content;
  const Result<std::string> text = syntax::read_text(file);
  if (!text) return tl::unexpected(text.error());
  for (const std::string_view line : syntax::split_lines(*text)) {
    Result<Finding> finding = parse_finding(line);
    if (finding && !finding->engine.empty()) {
      content.findings.push_back(*std::move(finding));
    } else if (!syntax::trim_blanks(line).empty()) {
      content.other_lines.emplace_back(line);
    }
  }
  return content;
}

Result<FindingStore> FindingStore::open(const std::filesystem::path& folder) {
  Result<Descriptor> lock = make_folder(folder).and_then([&] { return lock_folder(folder); });
  if (!lock) return tl::unexpected(lock.error());
  return write_atomically(folder / ".reserve", std::string(reserve_bytes, 'r'))
      .and_then([&] { return read_findings(folder / findings_file); })
      .map([&](FindingsFile content) { return FindingStore(folder, std::move(*lock), std::move(content)); });
}

void FindingStore::mark_known() {
  for (Finding& finding : content_.findings) {
    if (finding.fails_the_run()) finding.status = Finding::Status::known;
  }
}

bool FindingStore::settle(std::size_t index, const Judgement& again) {
  Finding& finding = content_.findings.at(index);
  // A finding that nobody has been told of stays new, even if it does not repeat.
  const bool is_gone = again.is_agreed() || again.reason == unchanged;
  if (is_gone && !finding.fails_the_run()) finding.status = Finding::Status::fixed;
  const bool is_back = again.is_finding() && finding.status == Finding::Status::fixed;
  if (is_back) finding.status = Finding::Status::returned;
  return is_back;
}

bool FindingStore::enter(Finding finding, Finding::Status status) {
  finding.status = status;
  if (finding.first_seen.empty()) finding.first_seen = utc_now();
  const auto fixed = std::ranges::find_if(content_.findings, [&](const Finding& each) {
    return each.status == Finding::Status::fixed && has_cause_of(each, finding);
  });
  if (fixed == content_.findings.end()) return add_to_groups(content_.findings, finding);
  // The old example passes now, so the new one takes its place.
  finding.status = Finding::Status::returned;
  finding.first_seen = fixed->first_seen;
  *fixed = std::move(finding);
  return true;
}

Result<std::vector<Finding>> FindingStore::start_afresh() {
  const auto numbered = [&](std::size_t number) { return folder_ / fmt::format("findings-{}.jsonl", number); };
  std::size_t count = 0;
  while (std::filesystem::exists(numbered(count + 1))) ++count;
  if (!content_.findings.empty() || !content_.other_lines.empty()) {
    std::filesystem::rename(folder_ / findings_file, numbered(++count));
  }
  content_ = {};
  std::vector<Finding> earlier;
  for (; count > 0; --count) {
    Result<FindingsFile> file = read_findings(numbered(count));
    if (!file) return tl::unexpected(file.error());
    for (const std::string& line : file->other_lines) {
      if (const Result<Finding> bare_case = parse_finding(line)) file->findings.push_back(*bare_case);
    }
    for (const Finding& finding : unfolded(file->findings)) {
      const auto repeats = [&](const Finding& each) {
        return each.question == finding.question && each.after == finding.after && each.engine == finding.engine;
      };
      if (std::ranges::none_of(earlier, repeats)) earlier.push_back(finding);
    }
  }
  return save().map([&] { return std::move(earlier); });
}

Result<void> FindingStore::save() const {
  std::string lines;
  for (const Finding& finding : content_.findings) (lines += to_line(finding)) += '\n';
  for (const std::string& line : content_.other_lines) (lines += line) += '\n';
  Result<void> saved = write_atomically(folder_ / findings_file, lines);
  std::error_code failure;
  if (!saved && std::filesystem::remove(folder_ / ".reserve", failure))
    write_atomically(folder_ / findings_file, lines);
  return saved;
}

}  // namespace arden::fuzz
