// Engines that get a pattern in their own flavor, through a short program of protocol 2. Those in other languages are
// in ready/, and those for C libraries in programs/.
#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <sstream>

#include "fuzz/base/locations.h"
#include "fuzz/engines/families.h"
#include "fuzz/engines/protocol/candidates.h"
#include "fuzz/engines/protocol/declaration.h"
#include "fuzz/kinds/matching/forms.h"
#include "fuzz/kinds/regex/forms.h"
#include "syntax/display.h"

namespace arden::fuzz {
namespace {

struct ReadyAdapter {
  enum class Form {
    script,   // The tool runs it.
    classes,  // It is compiled on first use, and the tool runs the result.
    binary,   // The tool compiles it on first use.
    helper,   // It is built with Arden.
  };

  std::string name;
  std::string title;
  Flavor flavor;
  Form form;
  std::string packages;
  std::string tool;
  const char* variable = nullptr;  // names another tool
  std::string script;
  // For the list of engines. A test holds these two to what the adapter declares.
  Features lacks;
  bool has_sets = false;
  std::string (*other_obstacle)() = nullptr;
};

std::string from_environment(const char* variable) {
  const char* value = variable == nullptr ? nullptr : std::getenv(variable);
  return value == nullptr ? "" : value;
}

std::string lack_of_regex_crate() {
  if (!from_environment("ARDEN_RUST_REGEX").empty()) return "";
  std::error_code error;
  for (const auto& crate : std::filesystem::directory_iterator("/usr/share/cargo/registry", error)) {
    if (crate.path().filename().string().starts_with("regex-1.")) return "";
  }
  return "there is no regex crate";
}

const std::vector<ReadyAdapter>& adapter_table() {
  using enum ReadyAdapter::Form;
  // clang-format off
  static const std::vector<ReadyAdapter> table = {
      {"python", "Python's re", Flavor::python, script, "python3", "python3", "ARDEN_PYTHON", "python_adapter.py"},
      {"node", "Node's RegExp", Flavor::js, script, "nodejs", "node", "ARDEN_NODE", "node_adapter.js"},
      {"perl", "Perl", Flavor::perl, script, "perl", "perl", "ARDEN_PERL", "perl_adapter.pl"},
      {"ruby", "Ruby's Regexp", Flavor::ruby, script, "ruby", "ruby", "ARDEN_RUBY", "ruby_adapter.rb"},
      {"java", "java.util.regex", Flavor::java, classes, "default-jdk-headless", "java", "ARDEN_JAVA"},
      {"go", "Go's regexp", Flavor::re2, binary, "golang-go", "go", "ARDEN_GO", "",
       {Feature::invalid_utf8, Feature::start}},
      {"rust", "Rust's regex crate", Flavor::rust, binary, "cargo librust-regex-dev librust-regex+default-dev", "cargo",
       "ARDEN_CARGO", "", {}, true, lack_of_regex_crate},
      {"oniguruma", "Oniguruma", Flavor::ruby, helper, "libonig-dev"},
      {"tre", "TRE", Flavor::posix, helper, "libtre-dev"},
  };
  // clang-format on
  return table;
}

// Empty if there is none.
std::filesystem::path program_called(const std::string& name) {
  const auto if_runnable = [](const std::filesystem::path& file) {
    std::error_code error;
    const bool runs = std::filesystem::is_regular_file(file, error) && ::access(file.c_str(), X_OK) == 0;
    return runs ? std::filesystem::absolute(file, error) : std::filesystem::path();
  };
  if (name.find('/') != std::string::npos) return if_runnable(name);
  std::istringstream folders(from_environment("PATH"));
  for (std::string folder; std::getline(folders, folder, ':');) {
    if (std::filesystem::path file = if_runnable(std::filesystem::path(folder) / name); !file.empty()) return file;
  }
  return {};
}

Result<std::string> tool_of(const ReadyAdapter& adapter) {
  const bool is_helper = adapter.form == ReadyAdapter::Form::helper;
  const std::string chosen = from_environment(adapter.variable);
  const std::string usual = is_helper ? helper_program("arden-engine-" + adapter.name).string() : adapter.tool;
  std::string tool = program_called(chosen.empty() ? usual : chosen);
  std::string obstacle = adapter.other_obstacle == nullptr ? "" : adapter.other_obstacle();
  if (tool.empty() && !chosen.empty()) {
    return tl::unexpected(
        Error{.message = fmt::format("{} is {}, which is no program", adapter.variable, syntax::in_quotes(chosen))});
  }
  if (tool.empty()) obstacle = is_helper ? "Arden was built without " + adapter.title : "there is no " + usual;
  if (obstacle.empty()) return tool;
  const char* then = is_helper ? " and build again" : "";
  return tl::unexpected(Error{.message = fmt::format("{}: install {}{}", obstacle, adapter.packages, then)});
}

// The compiler's messages go to standard error.
Result<std::string> compiled_adapter(const ReadyAdapter& adapter, const std::string& tool) {
  Result<ChildProcess> compiler =
      ChildProcess::start({.command = {adapters_folder() / "compile", adapter.name, tool}, .output = Stream::piped()});
  if (!compiler) return tl::unexpected(compiler.error());
  const Deadline deadline = deadline_in(std::chrono::minutes(30));
  const std::optional<Exit> exit = compiler->wait(deadline);
  std::string path;
  if (exit && exit->succeeded() && compiler->streams().read_line(path, deadline) == ChildStreams::Outcome::done) {
    return path;
  }
  return tl::unexpected(
      Error{.message = fmt::format("cannot compile the adapter {}, which needs {}", adapter.name, adapter.packages)});
}

Result<EngineProgram> program_of(const ReadyAdapter& adapter, const std::string& tool) {
  using enum ReadyAdapter::Form;
  using Origin = EngineProgram::Origin;
  if (adapter.form == helper) return EngineProgram{.command = {tool}, .origin = Origin::adapter};
  if (adapter.form == script) {
    return EngineProgram{.command = {tool, adapters_folder() / adapter.script}, .origin = Origin::host};
  }
  return compiled_adapter(adapter, tool).map([&](const std::string& path) {
    // A quick start, a heap within the limit on memory, and no files left behind when it is killed.
    const std::vector<std::string> java = {
        tool, "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", "-Xmx256m", "-Xss16m", "-cp",
        path, "JavaAdapter"};
    return EngineProgram{.command = adapter.form == classes ? java : std::vector{path}, .origin = Origin::host};
  });
}

EngineEntry listing_of(const ReadyAdapter& adapter) {
  const Result<std::string> tool = tool_of(adapter);
  EngineEntry entry = {.name = adapter.name,
                       .summary = fmt::format("{}, in the flavor {}", adapter.title, name_of(adapter.flavor)),
                       .role = EngineEntry::Role::outside,
                       .kinds = {kinds::match, kinds::search, kinds::find},
                       .features = features_in_flavor(adapter.flavor).without(adapter.lacks),
                       .flavors = {adapter.flavor},
                       .missing = tool ? "" : tool.error().message};
  if (adapter.has_sets) entry.kinds.insert(kinds::set);
  return entry;
}

// For an adapter that cannot be run.
class AbsentEngine final : public Engine {
 public:
  explicit AbsentEngine(std::string reason) : reason_(std::move(reason)) {}

  Answer answer(const Case& /*question*/, Request /*request*/) override { return Answer::undecided(reason_); }

 private:
  std::string reason_;
};

}  // namespace

std::vector<EngineEntry> ready_adapters() {
  std::vector<EngineEntry> entries;
  for (const ReadyAdapter& adapter : adapter_table()) {
    const EngineEntry listed = listing_of(adapter);
    entries.push_back(listed);
    entries.back().create = [listed]() -> std::unique_ptr<Engine> {
      const Result<EngineEntry> entry = introduced(listed);
      return entry ? entry->create() : std::make_unique<AbsentEngine>(entry.error().message);
    };
  }
  return entries;
}

bool needs_compiling(const EngineEntry& entry) {
  using enum ReadyAdapter::Form;
  const auto adapter = std::ranges::find(adapter_table(), entry.name, &ReadyAdapter::name);
  return adapter != adapter_table().end() && (adapter->form == classes || adapter->form == binary);
}

bool is_compiled(const EngineEntry& entry) {
  const auto adapter = std::ranges::find(adapter_table(), entry.name, &ReadyAdapter::name);
  Result<ChildProcess> look = tool_of(*adapter).and_then([&](const std::string& tool) {
    return ChildProcess::start({.command = {adapters_folder() / "compile", entry.name, tool, "--is-done"}});
  });
  const std::optional<Exit> exit = look ? look->wait(deadline_in(std::chrono::seconds(10))) : std::nullopt;
  return exit && exit->succeeded();
}

Result<EngineEntry> introduced(const EngineEntry& entry) {
  const auto adapter = std::ranges::find(adapter_table(), entry.name, &ReadyAdapter::name);
  if (adapter == adapter_table().end()) return entry;
  return tool_of(*adapter)
      .and_then([&](const std::string& tool) { return program_of(*adapter, tool); })
      .and_then([&](const EngineProgram& program) { return program_candidate(entry.name, entry.summary, program); })
      .and_then([&](const EngineEntry& declared) -> Result<EngineEntry> {
        // A tool that is not what it should be would otherwise be taken for an engine of protocol 1.
        if (declared.kinds == entry.kinds) return declared;
        return tl::unexpected(Error{.message = fmt::format("the adapter {} did not start", entry.name)});
      });
}

}  // namespace arden::fuzz
