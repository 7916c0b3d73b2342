// The findings in an output folder, which one process holds at a time, and how each goes from new to known, to fixed,
// and perhaps to returned.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "arden/error.h"
#include "fuzz/base/descriptor.h"
#include "fuzz/model/finding.h"

namespace arden::fuzz {

struct FindingsFile {
  std::vector<Finding> findings;
  std::vector<std::string> other_lines;  // kept as they are
};

// A file that does not exist has none.
Result<FindingsFile> read_findings(const std::filesystem::path& file);

class FindingStore {
 public:
  // Makes the folder if need be. Refuses one that another process holds.
  static Result<FindingStore> open(const std::filesystem::path& folder);

  const std::filesystem::path& folder() const { return folder_; }
  const FindingsFile& content() const { return content_; }
  const std::vector<Finding>& findings() const { return content_.findings; }
  void replace(FindingsFile content) { content_ = std::move(content); }

  // A run has told its user of all that is here.
  void mark_known();
  // Records what asking a finding again showed. Returns whether it has come back.
  bool settle(std::size_t index, const Judgement& again);
  // Returns whether the finding starts a group, or brings back one that was fixed.
  bool enter(Finding finding, Finding::Status status = Finding::Status::fresh);

  // Moves findings.jsonl to the first free findings-N.jsonl. Returns what all of those hold, newest first.
  Result<std::vector<Finding>> start_afresh();
  // On a full disk this gives up the space held in reserve to save the findings, and still returns the error.
  Result<void> save() const;

 private:
  FindingStore(std::filesystem::path folder, Descriptor lock, FindingsFile content)
      : folder_(std::move(folder)), lock_(std::move(lock)), content_(std::move(content)) {}

  std::filesystem::path folder_;
  Descriptor lock_;
  FindingsFile content_;
};

inline constexpr const char* findings_file = "findings.jsonl";

}  // namespace arden::fuzz
