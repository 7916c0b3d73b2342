// The inputs that reached new code in one libFuzzer target.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace arden::fuzz {

class GuidedCorpus {
 public:
  GuidedCorpus(const std::filesystem::path& campaign, std::string target);

  const std::filesystem::path& path() const { return path_; }
  std::size_t size() const;
  // The names of the inputs that libFuzzer made, smallest first. No other file is ever removed.
  std::vector<std::string> made_inputs() const;

  // Moves in the inputs from a folder, but not one that a kill cut short.
  void adopt(const std::filesystem::path& folder) const;
  // An input that kills its target would end every turn while it loads, so it goes to crashing/TARGET.
  void set_aside(const std::string& bytes) const;

 private:
  std::string target_;
  std::filesystem::path path_;
  std::filesystem::path crashing_;
};

}  // namespace arden::fuzz
