#include "fuzz/store/folder.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>

#include <cerrno>
#include <cstring>

#include "fuzz/base/files.h"
#include "fuzz/kinds/table.h"
#include "fuzz/run/schedule.h"
#include "fuzz/store/case_files.h"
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

// A campaign deletes files in these folders, so they must be its own.
Result<void> check_nothing_in_the_way(const std::filesystem::path& path) {
  for (const char* name : {"corpus", "work", "runs", "summary.json", "junit.xml", "report.html"}) {
    if (is_campaign_folder(path) || !std::filesystem::exists(path / name)) continue;
    return tl::unexpected(
        Error{.message = fmt::format("{} is not a campaign folder, and already holds {}: choose another", path.string(),
                                     name)});
  }
  return {};
}

}  // namespace

Result<CampaignFolder> CampaignFolder::open(const std::filesystem::path& path) {
  Result<Descriptor> lock = check_nothing_in_the_way(path).and_then([&] { return make_folder(path); }).and_then([&] {
    return lock_folder(path);
  });
  if (!lock) return tl::unexpected(lock.error());
  Result<CampaignRecord> record = read_record(path);
  if (!record) return tl::unexpected(record.error());

  CampaignFolder folder(path, std::move(*lock), std::move(*record));
  Result<void> ready = is_campaign_folder(path) ? Result<void>() : folder.save();
  for (const std::string& target : targets_for({all_kinds().begin(), all_kinds().end()})) {
    if (ready) ready = make_folder(folder.corpus(target));
  }
  return ready.and_then([&] { return make_folder(path / "runs"); })
      .and_then([&] { return make_folder(folder.work()); })
      .and_then([&] { return write_atomically(path / ".reserve", std::string(reserve_bytes, 'r')); })
      .map([&] { return std::move(folder); });
}

Result<void> CampaignFolder::save() const {
  Result<void> saved = write_record(path_, record_);
  std::error_code failure;
  if (!saved && std::filesystem::remove(path_ / ".reserve", failure)) write_record(path_, record_);
  return saved;
}

void CampaignFolder::adopt_inputs(const std::filesystem::path& scratch) const {
  const std::string target = syntax::read_bytes(scratch / "target").value_or("");
  if (target.empty() || !std::filesystem::is_directory(scratch / "new")) return;
  for (const std::filesystem::path& file : files_below(scratch / "new")) {
    const std::string bytes = syntax::read_bytes(file).value_or("");
    const bool whole = kind_named(target) ? parse_case(bytes).has_value() : !bytes.empty();
    std::error_code failure;
    if (whole) std::filesystem::rename(file, corpus(target) / file.filename(), failure);
  }
}

// libFuzzer names an input by its hash, so equal inputs have equal names.
void CampaignFolder::keep_only(std::string_view target, const std::filesystem::path& kept) {
  if (std::filesystem::is_empty(kept)) return;
  for (const std::filesystem::path& file : files_below(corpus(target))) {
    const bool named_by_hash = file.filename().string().size() == 40 && !file.has_extension();
    if (named_by_hash && !std::filesystem::exists(kept / file.filename())) std::filesystem::remove(file);
  }
  record_.targets[std::string(target)].minimised_size = corpus_size(target);
}

std::uint64_t CampaignFolder::corpus_size(std::string_view target) const { return files_below(corpus(target)).size(); }

}  // namespace arden::fuzz
