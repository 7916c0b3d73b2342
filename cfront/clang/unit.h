// One C file, parsed.
#pragma once

#include <clang-c/Index.h>

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "arden/error.h"
#include "syntax/flow/translation.h"

namespace arden::cfront {

struct Flags {
  std::vector<std::string> words;
  std::string folder;     // that their paths start from, if it is not the current one
  bool recorded = false;  // whether they were meant for another compiler, so that some may be unknown
};

// As Clang is given it.
std::filesystem::path full_path_of(const syntax::flow::Source& source);

struct Definition {
  std::string name;
  CXCursor cursor;
  CXFile file = nullptr;
  bool is_in_main_file = false;
  std::optional<syntax::flow::Obstacle> error;  // Clang's first within the body
};

class Unit {
 public:
  // An error outside the bodies of functions spoils the whole file.
  static Result<Unit> parse(const syntax::flow::Source& source, const Flags& flags);

  // In the order of the text, with those of headers.
  const std::vector<Definition>& functions() const { return functions_; }
  // As the user wrote it, for the main file.
  std::string path_of(CXFile file) const;

 private:
  Result<void> sort_out_errors(const Flags& flags);

  std::string path_;
  std::unique_ptr<void, void (*)(CXIndex)> index_{clang_createIndex(0, 0), clang_disposeIndex};
  std::unique_ptr<CXTranslationUnitImpl, void (*)(CXTranslationUnit)> unit_{nullptr, clang_disposeTranslationUnit};
  CXFile main_file_ = nullptr;
  std::vector<Definition> functions_;
};

}  // namespace arden::cfront
