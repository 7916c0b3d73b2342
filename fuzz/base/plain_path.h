#pragma once

#include <fcntl.h>
#include <unistd.h>

#include <filesystem>
#include <string>

#include "fuzz/base/descriptor.h"

namespace arden::fuzz {

// Another name for a folder, for programs that give a meaning to % or to a newline in a path. It holds in this
// process and its children for as long as the object lives.
class PlainPath {
 public:
  explicit PlainPath(const std::filesystem::path& folder)
      : folder_(::open(folder.c_str(), O_PATH | O_DIRECTORY | O_CLOEXEC)) {}

  std::filesystem::path path() const {
    return std::filesystem::path("/proc") / std::to_string(::getpid()) / "fd" / std::to_string(folder_.number());
  }

 private:
  Descriptor folder_;
};

}  // namespace arden::fuzz
