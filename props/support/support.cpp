#include "props/support/support.h"

#include <gtest/gtest.h>
#include <sys/wait.h>

#include <cstdlib>
#include <fstream>

#include "syntax/text_file.h"

namespace arden::props {
namespace {

std::string for_sh(const std::string& word) {
  std::string text = "'";
  for (const char c : word) text += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return text + "'";
}

}  // namespace

std::optional<std::filesystem::path> public_data(const std::string& relative) {
  const std::filesystem::path path = std::filesystem::path(ARDEN_DATA_DIR) / relative;
  return std::filesystem::exists(path) ? std::optional(path) : std::nullopt;
}

std::filesystem::path source_path(const std::string& relative) {
  return std::filesystem::path(ARDEN_SOURCE_DIR) / relative;
}

std::filesystem::path built_program(const std::string& name) { return std::filesystem::path(ARDEN_BIN_DIR) / name; }

ScratchFolder::ScratchFolder() {
  std::string name = std::filesystem::temp_directory_path() / "arden-test-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) throw std::system_error(errno, std::generic_category(), name);
  path_ = name;
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

std::string ScratchFolder::write(const std::string& name, const std::string& bytes) const {
  std::filesystem::create_directories((path_ / name).parent_path());
  std::ofstream(path_ / name, std::ios::binary) << bytes;
  return path_ / name;
}

std::string ScratchFolder::read(const std::string& name) const {
  const auto bytes = syntax::read_bytes(path_ / name);
  EXPECT_TRUE(bytes) << bytes.error().message;
  return bytes.value_or("");
}

Outcome run_program(const std::vector<std::string>& command, const std::string& input) {
  const ScratchFolder streams;
  std::string line = "exec";
  for (const std::string& word : command) line += ' ' + for_sh(word);
  line += " <" + for_sh(streams.write("in", input)) + " >" + for_sh(streams.path() / "out") + " 2>" +
          for_sh(streams.path() / "err");
  const int status = std::system(("exec sh " + for_sh(streams.write("run", line))).c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), streams.read("out"), streams.read("err")};
}

Outcome run_arden(std::vector<std::string> arguments, const std::string& input) {
  arguments.insert(arguments.begin(), built_program("arden"));
  return run_program(arguments, input);
}

}  // namespace arden::props
