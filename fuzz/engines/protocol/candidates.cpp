#include "fuzz/engines/protocol/candidates.h"

#include <fmt/core.h>

#include "fuzz/base/locations.h"
#include "fuzz/engines/protocol/declaration.h"
#include "fuzz/engines/protocol/loaded_library.h"
#include "fuzz/engines/protocol/rewriter.h"
#include "fuzz/engines/protocol/second_protocol.h"
#include "syntax/display.h"
#include "syntax/text_file.h"

namespace arden::fuzz {
namespace {

Result<EngineEntry> declared_entry(EngineEntry entry, std::string_view declaration, std::span<const Kind> deliverable) {
  return parse_declaration(declaration, deliverable).map([&](const Declaration& declared) {
    entry.role = EngineEntry::Role::outside;
    entry.kinds = declared.kinds;
    entry.features = declared.features;
    entry.flavors = {declared.flavor};
    entry.protocol = declared.protocol;
    entry.version = declared.version;
    if (declared.protocol == Protocol::second) {
      entry.create = [create = entry.create, unit = declared.offsets] { return in_second_protocol(create(), unit); };
    }
    if (declared.keeps) {
      entry.create = [create = entry.create, as = *declared.keeps] {
        return std::make_unique<DeclaredRewriter>(create(), as);
      };
    }
    return entry;
  });
}

// The first name that starts with `prefix` among the symbols and libraries that an ELF file needs, or nothing.
std::string needed_name(const std::string& elf_file, const std::string& prefix) {
  const std::size_t place = elf_file.find('\0' + prefix);
  return place == std::string::npos ? "" : elf_file.c_str() + place + 1;
}

// A library from clang expects the sanitizers' runtime in the program. One from gcc names a shared runtime, which
// must be loaded before anything else.
Result<EngineProgram> host_for(const std::string& elf_file) {
  const std::string shared_runtime = needed_name(elf_file, "libasan.so");
  const auto needs = [&](const char* prefix) { return !needed_name(elf_file, prefix).empty(); };
  const bool sanitized = shared_runtime.empty() && !needs("libubsan.so") &&
                         (needs("__sanitizer_cov_") || needs("__asan_") || needs("__ubsan_"));
  const std::filesystem::path host = helper_program(sanitized ? "arden-library-host-sanitized" : "arden-library-host");
  if (std::error_code error; sanitized && !std::filesystem::exists(host, error)) {
    return tl::unexpected(Error{.message = "the library is instrumented, and Arden was built without "
                                           "ARDEN_FUZZ_TARGETS: rebuild one of the two"});
  }
  EngineProgram program{.command = {host},
                        .environment = {"ASAN_OPTIONS=symbolize=0:detect_leaks=0:quarantine_size_mb=32",
                                        "UBSAN_OPTIONS=symbolize=0:halt_on_error=1:print_summary=1"},
                        .origin = EngineProgram::Origin::host};
  if (!shared_runtime.empty()) program.environment.push_back("LD_PRELOAD=" + shared_runtime);
  return program;
}

}  // namespace

Result<EngineEntry> program_candidate(const std::string& name, const std::string& summary, EngineProgram program,
                                      std::span<const Kind> deliverable) {
  const Result<ProcessEngine::Introduction> introduction = ProcessEngine::introduce(program);
  if (!introduction) {
    return tl::unexpected(
        Error{.message = fmt::format("cannot run {}: {}", syntax::shell_word(name), introduction.error().message)});
  }
  program.limits.start_up = introduction->start_up;
  const auto create = [program] { return std::make_unique<ProcessEngine>(program); };
  return declared_entry({.name = name, .summary = summary, .create = create}, introduction->declaration, deliverable);
}

Result<EngineEntry> exec_candidate(const std::string& command, HangLimits limits) {
  return program_candidate(command, "a command that speaks the engine protocol",
                           {.command = shell_command(command), .limits = limits});
}

Result<EngineEntry> library_candidate(const std::filesystem::path& file, HangLimits limits) {
  Result<EngineProgram> host = syntax::read_bytes(file).and_then(host_for);
  if (!host) return tl::unexpected(host.error());
  host->command.push_back(file);
  host->limits = limits;
  return program_candidate(file, "a shared library", *std::move(host), LoadedLibrary::kinds_of_version_1);
}

Result<EngineEntry> in_process_library(const std::filesystem::path& file) {
  return LoadedLibrary::load(file).and_then([&](const LoadedLibrary& library) {
    const auto create = [library] { return std::make_unique<LoadedLibrary>(library); };
    return declared_entry({.name = file, .summary = "a shared library", .create = create}, library.declaration(),
                          LoadedLibrary::kinds_of_version_1);
  });
}

bool is_instrumented(const std::filesystem::path& file) {
  const Result<std::string> bytes = syntax::read_bytes(file);
  return bytes && !needed_name(*bytes, "__sanitizer_cov_8bit_counters_init").empty();
}

}  // namespace arden::fuzz
