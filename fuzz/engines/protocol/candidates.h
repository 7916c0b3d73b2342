// Implementations from outside the registry, as engines. Each entry has the kinds and features that the candidate
// declares. A candidate that cannot start, or whose declaration is faulty, is an error.
#pragma once

#include <filesystem>
#include <span>
#include <string>

#include "arden/error.h"
#include "fuzz/engines/protocol/process_engine.h"
#include "fuzz/kinds/table.h"
#include "fuzz/model/engine.h"

namespace arden::fuzz {

// A program that speaks the engine protocol. It is run once, for its declaration.
Result<EngineEntry> program_candidate(const std::string& name, const std::string& summary, EngineProgram program,
                                      std::span<const Kind> deliverable = all_kinds());

// A shell command that speaks the engine protocol.
Result<EngineEntry> exec_candidate(const std::string& command, HangLimits limits = {});

// A shared library that defines the functions of arden/engine.h. It runs in a host process, so that its crash or hang
// is only a broken answer.
Result<EngineEntry> library_candidate(const std::filesystem::path& file, HangLimits limits = {});

// The same library in this process, for libFuzzer to see its coverage. Load it before the fuzzing starts, as in
// LLVMFuzzerInitialize. The program must export the sanitizer functions that the library calls.
Result<EngineEntry> in_process_library(const std::filesystem::path& file);

// Whether the library was built with -fsanitize=fuzzer-no-link.
bool is_instrumented(const std::filesystem::path& file);

}  // namespace arden::fuzz
