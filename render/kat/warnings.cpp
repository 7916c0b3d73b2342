#include "render/kat/warnings.h"

#include <fmt/format.h>

#include "syntax/display.h"
#include "syntax/kat/keywords.h"

namespace arden::render {
namespace {

constexpr std::size_t most_keyword_warnings = 10;
constexpr std::size_t most_blamed_lines = 20;

// A claim has only ASCII outside its blanks.
std::string on_one_line(const std::string& claim) {
  constexpr std::size_t most_bytes = 400;
  std::string line;
  for (const char byte : claim) {
    const bool is_blank = byte <= ' ' || byte > '~';
    if (!is_blank || !(line.empty() || line.ends_with(' '))) line += is_blank ? ' ' : byte;
  }
  return line.size() > most_bytes ? line.substr(0, most_bytes) + " ..." : line;
}

void warn_of_keywords(const std::string& claim, const std::string& name, std::vector<KatWarning>& warnings) {
  if (warnings.size() == most_keyword_warnings) return;
  const std::optional<syntax::MisreadKeywords> misread = syntax::misread_keywords(claim);
  if (!misread) return;
  std::string words;
  for (const std::string& word : misread->words) {
    words += fmt::format("{}`{}`", words.empty() ? "" : &word == &misread->words.back() ? " and " : ", ", word);
  }
  const char* reading = misread->words.size() == 1 ? "is read as an action" : "are read as actions";
  warnings.push_back({name,
                      fmt::format("{} {}", words, reading),
                      misread->meant,
                      {},
                      misread->meant.empty()
                          ? "  for a program, write `while [b] { p }` and `if [b] { p } else { q }`\n"
                          : fmt::format("  you may mean   {}\n  or, the same   {}\n", on_one_line(misread->meant),
                                        on_one_line(misread->with_braces))});
}

KatWarning warning_of(const KatVacuity& vacuity, const KatTexts& texts) {
  const std::size_t count = vacuity.assumptions.size();
  KatWarning warning{texts.assumption_names[vacuity.assumptions.back()]};
  warning.message =
      fmt::format("{} out {}", count == 1 ? "this assumption rules" : "together, these assumptions rule",
                  vacuity.action.empty()
                      ? "every atom, so every claim holds"
                      : fmt::format("every run of {0}, so {0} = 0 and claims about it may hold for no good reason",
                                    vacuity.action));
  for (const std::size_t position : vacuity.assumptions) {
    warning.blamed.push_back(texts.assumptions[position]);
    if (warning.blamed.size() > most_blamed_lines) continue;
    warning.details += fmt::format("  {}: {}\n", texts.assumption_names[position], on_one_line(warning.blamed.back()));
  }
  if (count > most_blamed_lines)
    warning.details += fmt::format("  and {} more (see --json)\n", count - most_blamed_lines);
  return warning;
}

}  // namespace

KatTexts KatTexts::of(const std::string& claim, const std::vector<std::string>& assumptions) {
  KatTexts texts{{claim}, assumptions, {"claim"}};
  for (std::size_t i = 1; i <= assumptions.size(); ++i)
    texts.assumption_names.push_back(fmt::format("assumption {}", i));
  return texts;
}

KatTexts KatTexts::of(const syntax::KatFile& file, const std::string& path) {
  KatTexts texts{.assumptions = file.assumption_texts()};
  const auto name = [shown = syntax::printable(path)](const auto& entry) {
    return fmt::format("{}:{}", shown, entry.line);
  };
  for (const syntax::KatFile::Entry& check : file.checks) {
    texts.claims.push_back(check.claim);
    texts.claim_names.push_back(name(check));
  }
  for (const syntax::KatFile::Entry& assumption : file.assumptions) texts.assumption_names.push_back(name(assumption));
  return texts;
}

std::vector<KatWarning> kat_warnings(const KatTexts& texts, const Result<std::vector<KatVacuity>>& vacuities) {
  std::vector<KatWarning> warnings;
  for (std::size_t i = 0; i < texts.claims.size(); ++i)
    warn_of_keywords(texts.claims[i], texts.claim_names[i], warnings);
  for (std::size_t i = 0; i < texts.assumptions.size(); ++i) {
    warn_of_keywords(texts.assumptions[i], texts.assumption_names[i], warnings);
  }
  if (vacuities) {
    for (const KatVacuity& vacuity : *vacuities) warnings.push_back(warning_of(vacuity, texts));
  } else {
    warnings.push_back({texts.assumption_names.front(),
                        "could not check that the assumptions leave some runs: " + vacuities.error().message});
  }
  return warnings;
}

std::string kat_warnings_text(std::span<const KatWarning> warnings) {
  std::string text;
  for (const KatWarning& warning : warnings) {
    text += fmt::format("{}: warning: {}\n{}", warning.where, warning.message, warning.details);
  }
  return text;
}

}  // namespace arden::render
