#include "cfront/clang/unit.h"

#include <fmt/core.h>

#include <algorithm>

#include "cfront/clang/cursors.h"

namespace arden::cfront {
namespace {

bool body_holds(const Definition& function, Position place) {
  const std::vector<CXCursor> children = children_of(function.cursor);
  if (children.empty() || children.back().kind != CXCursor_CompoundStmt) return false;
  return clang_File_isEqual(function.file, place.file) && start_of(children.back()).offset <= place.offset &&
         place.offset < end_of(children.back()).offset;
}

}  // namespace

std::filesystem::path full_path_of(const syntax::flow::Source& source) {
  return std::filesystem::absolute(source.path);
}

Result<Unit> Unit::parse(const syntax::flow::Source& source, const Flags& flags) {
  const std::string path = full_path_of(source);
  std::vector<std::string> words = flags.words;
  if (!flags.folder.empty()) words.push_back("-working-directory=" + flags.folder);
  // With no warnings Clang also takes the old C that it otherwise stops at, such as calls without a declaration.
  words.insert(words.end(), {"-Wno-everything", "-w", "-ferror-limit=0", "-fno-spell-checking", "-x", "c"});
  std::vector<const char*> arguments(words.size());
  std::ranges::transform(words, arguments.begin(), &std::string::c_str);

  Unit unit;
  unit.path_ = source.path;
  CXUnsavedFile contents{path.c_str(), source.text.data(), source.text.size()};
  CXTranslationUnit parsed = nullptr;
  clang_parseTranslationUnit2(unit.index_.get(), path.c_str(), arguments.data(), static_cast<int>(arguments.size()),
                              &contents, 1, CXTranslationUnit_None, &parsed);
  if (parsed == nullptr) {
    return tl::unexpected(Error{.message = fmt::format("Clang cannot read {}; are the flags right?", source.path)});
  }
  unit.unit_.reset(parsed);
  unit.main_file_ = clang_getFile(parsed, path.c_str());
  for (const CXCursor cursor : children_of(clang_getTranslationUnitCursor(parsed))) {
    if (cursor.kind != CXCursor_FunctionDecl || !clang_isCursorDefinition(cursor)) continue;
    CXFile file = position_of(cursor).file;
    unit.functions_.push_back({spelling_of(cursor), cursor, file, file == unit.main_file_});
  }
  if (Result<void> sorted = unit.sort_out_errors(flags); !sorted) return tl::unexpected(sorted.error());
  return unit;
}

std::string Unit::path_of(CXFile file) const {
  return file == nullptr || file == main_file_ ? path_ : taken(clang_getFileName(file));
}

Result<void> Unit::sort_out_errors(const Flags& flags) {
  for (unsigned number = 0; number < clang_getNumDiagnostics(unit_.get()); ++number) {
    const std::unique_ptr<void, void (*)(CXDiagnostic)> diagnostic(clang_getDiagnostic(unit_.get(), number),
                                                                   clang_disposeDiagnostic);
    const CXDiagnosticSeverity severity = clang_getDiagnosticSeverity(diagnostic.get());
    if (severity < CXDiagnostic_Error) continue;
    const Position place = position_of(clang_getDiagnosticLocation(diagnostic.get()));
    std::string message = taken(clang_getDiagnosticSpelling(diagnostic.get()));
    // Restructuring often strands this annotation, which does nothing.
    if (message.starts_with("fallthrough annotation")) continue;
    if (place.file == nullptr) {
      if (flags.recorded && message.starts_with("unknown argument")) continue;
      return tl::unexpected(Error{.message = fmt::format("the flags for {}: {}", path_, message)});
    }
    const auto owner = std::ranges::find_if(functions_, [&](const Definition& it) { return body_holds(it, place); });
    if (severity == CXDiagnostic_Fatal || owner == functions_.end()) {
      if (message.ends_with("file not found")) message += "; give the compiler's flags after --";
      return tl::unexpected(Error{.message = fmt::format("{}:{}: {}", path_of(place.file), place.line, message)});
    }
    if (!owner->error) owner->error = {syntax::flow::Verdict::invalid, path_of(place.file), place.line, message};
  }
  return {};
}

}  // namespace arden::cfront
