#include "cfront/clang/flags.h"

#include <clang-c/CXCompilationDatabase.h>
#include <fmt/core.h>

#include <filesystem>
#include <set>

#include "cfront/clang/cursors.h"

namespace arden::cfront {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view database_name = "compile_commands.json";

bool is_same_file(const fs::path& first, const fs::path& second) {
  std::error_code failure;
  return fs::equivalent(first, second, failure);
}

// Leaves out the flags that would have Clang write a file.
void add_flags(const std::vector<std::string>& words, Flags& flags) {
  static const std::set<std::string> with_value = {"-o", "-MF", "-MT", "-MQ", "-MJ", "--serialize-diagnostics"};
  for (std::size_t number = 0; number < words.size(); ++number) {
    const std::string& word = words[number];
    if (with_value.contains(word)) {
      ++number;
    } else if (word != "--" && !word.starts_with("-M") && !word.starts_with("-Wp,-M") &&
               word.find("-save-temps") == std::string::npos) {
      flags.words.push_back(word);
    }
  }
}

// Without the compiler and the file.
Flags flags_of(CXCompileCommand command, const fs::path& folder, const fs::path& file) {
  std::vector<std::string> words;
  for (unsigned number = 1; number < clang_CompileCommand_getNumArgs(command); ++number) {
    std::string word = taken(clang_CompileCommand_getArg(command, number));
    if (!is_same_file(folder / word, file)) words.push_back(std::move(word));
  }
  Flags flags{.folder = folder, .recorded = true};
  add_flags(words, flags);
  return flags;
}

// Only an entry for this very file counts, though libclang would guess from others.
std::optional<Flags> listed_in(const fs::path& folder, const fs::path& file) {
  std::error_code failure;
  if (!fs::is_regular_file(folder / database_name, failure)) return std::nullopt;
  CXCompilationDatabase_Error unreadable{};
  const std::unique_ptr<void, void (*)(void*)> database(
      clang_CompilationDatabase_fromDirectory(folder.c_str(), &unreadable), clang_CompilationDatabase_dispose);
  const std::unique_ptr<void, void (*)(void*)> commands(clang_CompilationDatabase_getAllCompileCommands(database.get()),
                                                        clang_CompileCommands_dispose);
  for (unsigned number = 0; number < clang_CompileCommands_getSize(commands.get()); ++number) {
    CXCompileCommand command = clang_CompileCommands_getCommand(commands.get(), number);
    const fs::path start = folder / taken(clang_CompileCommand_getDirectory(command));
    if (is_same_file(start / taken(clang_CompileCommand_getFilename(command)), file)) {
      return flags_of(command, start, file);
    }
  }
  return std::nullopt;
}

std::optional<Flags> listed_above(const fs::path& file) {
  for (fs::path folder = file.lexically_normal().parent_path();; folder = folder.parent_path()) {
    for (const fs::path& place : {folder, folder / "build"}) {
      if (std::optional<Flags> flags = listed_in(place, file)) return flags;
    }
    if (!folder.has_relative_path()) return std::nullopt;
  }
}

// A copy that is kept elsewhere still finds the headers beside the original.
Flags borrowed(Flags flags, const fs::path& original) {
  flags.words.insert(flags.words.end(), {"-iquote", original.parent_path()});
  return flags;
}

// The two are versions of one file, so `__FILE__`, as in assert, is made the same in both and in the headers beside
// them.
void disguise(const fs::path& file, const std::string& name, Flags& flags) {
  if (file.string().find('=') != std::string::npos) return;
  flags.words.push_back(fmt::format("-fmacro-prefix-map={}={}", file.string(), name));
  flags.words.push_back(fmt::format("-fmacro-prefix-map={}=", (file.parent_path() / "").string()));
}

}  // namespace

Result<syntax::flow::Both<Flags>> flags_for(const syntax::flow::Request& request) {
  const fs::path before = full_path_of(request.sources.before);
  const fs::path after = full_path_of(request.sources.after);
  syntax::flow::Both<std::optional<Flags>> listed;
  if (request.compile_commands) {
    const auto unusable = [&](std::string_view why) {
      return tl::unexpected(Error{.message = fmt::format("--compile-commands {}: {}", *request.compile_commands, why)});
    };
    fs::path folder = fs::absolute(*request.compile_commands);
    if (folder.filename() == database_name) folder = folder.parent_path();
    if (std::error_code failure; !fs::is_regular_file(folder / database_name, failure)) {
      return unusable("expected a compile_commands.json, or a folder that has one");
    }
    listed = {listed_in(folder, before), listed_in(folder, after)};
    if (!listed.before && !listed.after) return unusable("it is damaged, or lists neither file");
  } else if (request.flags.empty()) {
    listed = {listed_above(before), listed_above(after)};
  }
  if (listed.before && !listed.after) listed.after = borrowed(*listed.before, before);
  if (listed.after && !listed.before) listed.before = borrowed(*listed.after, after);
  syntax::flow::Both<Flags> flags{listed.before.value_or(Flags{}), listed.after.value_or(Flags{})};
  for (Flags* side : {&flags.before, &flags.after}) {
    add_flags(request.flags, *side);
    for (const fs::path& file : {before, after}) disguise(file, before.filename(), *side);
  }
  return flags;
}

}  // namespace arden::cfront
