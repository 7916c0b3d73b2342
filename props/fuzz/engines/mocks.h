// Small engines and libraries for the tests to start.
#pragma once

#include <gmock/gmock.h>

#include <string>
#include <vector>

#include "fuzz/base/child_process.h"
#include "fuzz/kinds/regex/domain.h"
#include "props/support/support.h"
#include "syntax/cases/answer.h"

namespace arden::fuzz {

inline bool runs_well(const std::vector<std::string>& command) {
  Result<ChildProcess> child = ChildProcess::start({.command = command, .output = Stream::none()});
  return child && child->wait(deadline_in(std::chrono::minutes(5))).value_or(Exit{.status = 1}).succeeded();
}

// The path of the library, or nothing if the compiler is absent or fails.
inline std::optional<std::string> compiled_library(const props::ScratchFolder& folder, const std::string& source,
                                                   std::vector<std::string> compiler = {"cc"}) {
  const std::string library = folder.path() / "library.so";
  compiler.insert(compiler.end(), {"-std=c99", "-Wall", "-Wextra", "-Werror", "-shared", "-fPIC", "-I",
                                   props::source_path("fuzz/include"), source, "-o", library});
  return runs_well(compiler) ? std::optional(library) : std::nullopt;
}

inline syntax::Case search_case(std::string pattern, std::string input) {
  return {.kind = kinds::search, .pattern = std::move(pattern), .input = std::move(input)};
}

inline syntax::Case match_case(std::string pattern, std::string input) {
  return {.kind = kinds::match, .pattern = std::move(pattern), .input = std::move(input)};
}

// "yes", "no", or the line of the protocol.
inline std::string gist(const syntax::Answer& answer) {
  if (!answer.decided()) return to_json(answer);
  return answer.says_yes() ? "yes" : "no";
}

}  // namespace arden::fuzz
