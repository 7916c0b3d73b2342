// The patterns of a case, as texts and as trees.
#pragma once

#include <string>
#include <vector>

#include "arden/error.h"
#include "fuzz/kinds/regex/trees.h"
#include "fuzz/model/feature.h"
#include "syntax/cases/case.h"
#include "syntax/regex/parser.h"

namespace arden::fuzz::patterns {

// equiv and subset, which have two patterns and no input.
bool is_comparison(syntax::Kind kind);
syntax::Scope scope_of(syntax::Kind kind);

std::vector<std::string> texts_of(const syntax::Case& question);
syntax::Case case_of(syntax::Kind kind, std::vector<std::string> texts, std::string input = "");
// The same question about other patterns and another input. Its start stays with the text that follows it.
syntax::Case with_texts(const syntax::Case& question, std::vector<std::string> texts, std::string input);

// One pattern is often asked about many times in a row, so each thread keeps the last that it parsed.
Result<Patterns> patterns_of(const syntax::Case& question);
// This lasts until the thread asks about other patterns.
const Result<std::vector<syntax::ParsedPattern>>& parsed_patterns_of(const syntax::Case& question);

// Those of the input alone, if a pattern is not valid.
Features features_of_case(const syntax::Case& question);
std::vector<std::string_view> details_of_case(const syntax::Case& question);

}  // namespace arden::fuzz::patterns
