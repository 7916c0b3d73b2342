#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "cli/commands/harness_commands.h"
#include "fuzz/engines/protocol/declaration.h"
#include "fuzz/engines/protocol/serve.h"
#include "fuzz/engines/registry.h"
#include "fuzz/kinds/table.h"
#include "syntax/cases/json.h"

namespace arden::cli {
namespace {

class ServeCommand final : public Command {
 public:
  Help help() const override {
    return {"serve", "Speak the engine protocol on standard input and output",
            R"(echo '{"kind": "match", "pattern": "a*", "input": "aa"}' | arden serve)"};
  }

  void declare(Arguments& arguments) override {
    arguments.optional("--engine", engine_, "The engine that answers (default: optimized)");
  }

  ExitStatus run(Format format) override {
    const Result<fuzz::EngineEntry> entry = fuzz::find_engine(engine_.value_or("optimized"));
    if (!entry) return refuse(entry.error(), format);
    fuzz::serve(*entry);
    return ExitStatus::yes;
  }

 private:
  std::optional<std::string> engine_;
};

template <class Items>
std::vector<std::string_view> names_in(const Items& items) {
  std::vector<std::string_view> names;
  names.reserve(items.size());
  for (const auto item : items) names.push_back(name_of(item));
  return names;
}

std::string comma_separated(const std::vector<std::string_view>& names) {
  std::string text;
  for (const std::string_view name : names) (text += text.empty() ? "" : ",") += name;
  return text;
}

class EnginesCommand final : public Command {
 public:
  Help help() const override { return {"engines", "List the engines and what each supports", "arden engines --json"}; }

  void declare(Arguments& /*arguments*/) override {}

  ExitStatus run(Format format) override {
    constexpr std::array roles = {"reference", "optimized", "draft", "outside"};
    syntax::Json list = syntax::Json::array();
    for (const fuzz::EngineEntry& entry : fuzz::all_engines()) {
      const auto kinds = names_in(fuzz::in_table_order(entry.kinds));
      std::set<Flavor> taken = entry.flavors;
      if (entry.kinds.size() == 1) taken = entry.flavors_in(*entry.kinds.begin());
      const auto flavors = names_in(taken);
      fuzz::Features possible;
      for (const Flavor flavor : taken) possible.add(fuzz::features_in_flavor(flavor));
      const auto lacking =
          names_in(fuzz::features_of(entry.kinds).common_with(possible).without(entry.features).list());
      list.push_back({{"name", entry.name},
                      {"summary", entry.summary},
                      {"role", roles.at(static_cast<std::size_t>(entry.role))},
                      {"kinds", kinds},
                      {"flavors", flavors},
                      {"without", lacking},
                      {"available", entry.missing.empty()}});
      if (format == Format::json) continue;
      fmt::print("{:<26} {}\n{:<26} kinds: {}\n", entry.name, entry.summary, "", comma_separated(kinds));
      if (taken != std::set{Flavor::re2}) fmt::print("{:<26} flavors: {}\n", "", comma_separated(flavors));
      if (!lacking.empty()) fmt::print("{:<26} without: {}\n", "", comma_separated(lacking));
      if (!entry.missing.empty()) fmt::print("{:<26} not available: {}\n", "", entry.missing);
    }
    if (format == Format::json) fmt::print("{}\n", syntax::json_text({{"engines", list}}, 2));
    return ExitStatus::yes;
  }
};

}  // namespace

std::unique_ptr<Command> serve_command() { return std::make_unique<ServeCommand>(); }
std::unique_ptr<Command> engines_command() { return std::make_unique<EnginesCommand>(); }

}  // namespace arden::cli
