// Warnings that a claim may not say what its author thinks. They never change a verdict.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "arden/kat.h"
#include "syntax/kat/kat_file.h"

namespace arden::render {

// The texts of a question, and how the user would point at each: "assumption 2", or "loop.kat:3".
struct KatTexts {
  std::vector<std::string> claims;
  std::vector<std::string> assumptions;
  std::vector<std::string> claim_names;
  std::vector<std::string> assumption_names;

  static KatTexts of(const std::string& claim, const std::vector<std::string>& assumptions);
  static KatTexts of(const syntax::KatFile& file, const std::string& path);
};

struct KatWarning {
  std::string where;
  std::string message;
  std::string meant;                // the claim, if its keywords were read as actions
  std::vector<std::string> blamed;  // assumptions
  std::string details;              // indented lines that show these two
};

// The texts must parse. `vacuities` are those of the same texts.
std::vector<KatWarning> kat_warnings(const KatTexts& texts, const Result<std::vector<KatVacuity>>& vacuities);
std::string kat_warnings_text(std::span<const KatWarning> warnings);

}  // namespace arden::render
