#include "render/kat/result.h"

#include <fmt/core.h>

#include <algorithm>

#include "syntax/cases/json.h"
#include "syntax/display.h"
#include "syntax/kat/printer.h"

namespace arden::render {
namespace {

// As in the engine protocol.
syntax::Json verdict_json(const Result<KatVerdict>& verdict) {
  if (!verdict) return {{"undecided", verdict.error().message}};
  syntax::Json json = {{"answer", verdict->holds}};
  if (const auto& witness = verdict->witness) {
    json["witness"] = {{"atoms", witness->string.atoms}, {"actions", witness->string.actions}};
    json["accepted_by"] = witness->accepted_by == Side::left ? "left" : "right";
  }
  return json;
}

std::string with_warnings(syntax::Json document, std::span<const KatWarning> warnings) {
  for (const KatWarning& warning : warnings) {
    syntax::Json entry = {{"warning", warning.message}, {"where", warning.where}};
    if (!warning.meant.empty()) entry["meant"] = warning.meant;
    if (!warning.blamed.empty()) entry["assumptions"] = warning.blamed;
    document["warnings"].push_back(entry);
  }
  return syntax::json_text(document) + '\n';
}

}  // namespace

std::string kat_verdict_text(const Result<KatVerdict>& verdict) {
  if (!verdict) return "undecided: " + verdict.error().message + "\n";
  if (verdict->holds) return "yes: the claim holds\n";
  return fmt::format("no: only the {} side accepts {}\n",
                     verdict->witness->accepted_by == Side::left ? "left" : "right",
                     syntax::to_text(verdict->witness->string));
}

std::string kat_verdict_json(const Result<KatVerdict>& verdict, std::span<const KatWarning> warnings) {
  return with_warnings(verdict_json(verdict), warnings);
}

std::string kat_check_text(std::string_view path, const syntax::KatFile::Entry& check,
                           const Result<KatVerdict>& verdict) {
  return fmt::format("{}:{}: {}", syntax::printable(path), check.line, kat_verdict_text(verdict));
}

std::string kat_checks_json(const syntax::KatFile& file, std::span<const Result<KatVerdict>> verdicts,
                            std::span<const KatWarning> warnings) {
  syntax::Json document;
  if (const std::optional<bool> holds = all_hold(verdicts)) {
    document["answer"] = *holds;
  } else {
    document["undecided"] = "a limit was reached";
  }
  for (std::size_t i = 0; i < verdicts.size(); ++i) {
    syntax::Json entry = {{"line", file.checks[i].line}, {"claim", file.checks[i].claim}};
    entry.update(verdict_json(verdicts[i]));
    document["checks"].push_back(entry);
  }
  return with_warnings(document, warnings);
}

std::optional<bool> all_hold(std::span<const Result<KatVerdict>> verdicts) {
  if (std::ranges::any_of(verdicts, [](const auto& verdict) { return verdict && !verdict->holds; })) return false;
  const auto is_decided = [](const auto& verdict) { return verdict.has_value(); };
  return std::ranges::all_of(verdicts, is_decided) ? std::optional(true) : std::nullopt;
}

}  // namespace arden::render
