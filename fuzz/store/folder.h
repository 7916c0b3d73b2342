// A campaign's folder, held by one process at a time.
#pragma once

#include <filesystem>
#include <string_view>

#include "arden/error.h"
#include "fuzz/base/descriptor.h"
#include "fuzz/store/record.h"

namespace arden::fuzz {

class CampaignFolder {
 public:
  // Makes the folder if need be. Refuses one that another process holds, or that has other files in the way.
  static Result<CampaignFolder> open(const std::filesystem::path& path);

  const std::filesystem::path& path() const { return path_; }
  std::filesystem::path corpus(std::string_view target) const { return path_ / "corpus" / target; }
  std::filesystem::path work() const { return path_ / "work"; }
  CampaignRecord& record() { return record_; }

  // On a full disk this gives up the space held in reserve to save the findings, and still returns the error.
  Result<void> save() const;

  // Moves the inputs that a worker found into the corpus, but not one that a kill cut short.
  void adopt_inputs(const std::filesystem::path& scratch) const;
  // Removes from a target's corpus every input that `kept` has no copy of.
  void keep_only(std::string_view target, const std::filesystem::path& kept);
  std::uint64_t corpus_size(std::string_view target) const;

 private:
  CampaignFolder(std::filesystem::path path, Descriptor lock, CampaignRecord record)
      : path_(std::move(path)), lock_(std::move(lock)), record_(std::move(record)) {}

  std::filesystem::path path_;
  Descriptor lock_;
  CampaignRecord record_;
};

}  // namespace arden::fuzz
