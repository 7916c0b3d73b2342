// What tests share: seeded properties, scratch folders, the public data, and the arden command.
#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "fuzz/base/random.h"

namespace arden::props {

// For a law about the harness's own generators, which take a source of random choices. Only the seed is drawn, so
// nothing shrinks: for other laws, see laws.h.
void for_all(int times, const std::function<void(fuzz::Random&)>& property);

// A file or folder of the public data, or nothing if it is absent: the test then reports a skip.
std::optional<std::filesystem::path> public_data(const std::string& relative);
std::filesystem::path source_path(const std::string& relative);
std::filesystem::path built_program(const std::string& name);

class ScratchFolder {
 public:
  ScratchFolder();
  ~ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;

  const std::filesystem::path& path() const { return path_; }
  // Writes a file and returns its path.
  std::string write(const std::string& name, const std::string& bytes) const;
  std::string read(const std::string& name) const;

 private:
  std::filesystem::path path_;
};

struct Outcome {
  int status = 0;
  std::string out;
  std::string err;
};

Outcome run_program(const std::vector<std::string>& command, const std::string& input = "");
Outcome run_arden(std::vector<std::string> arguments, const std::string& input = "");

}  // namespace arden::props
