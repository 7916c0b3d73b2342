// What kat says.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "arden/kat.h"
#include "render/kat/warnings.h"
#include "syntax/kat/kat_file.h"

namespace arden::render {

// A verdict's error, here, is a limit that was reached.
std::string kat_verdict_text(const Result<KatVerdict>& verdict);
std::string kat_verdict_json(const Result<KatVerdict>& verdict, std::span<const KatWarning> warnings);

std::string kat_check_text(std::string_view path, const syntax::KatFile::Entry& check,
                           const Result<KatVerdict>& verdict);
// There is one verdict for each check.
std::string kat_checks_json(const syntax::KatFile& file, std::span<const Result<KatVerdict>> verdicts,
                            std::span<const KatWarning> warnings);

// Whether all hold. A "no" decides even beside an "undecided".
std::optional<bool> all_hold(std::span<const Result<KatVerdict>> verdicts);

}  // namespace arden::render
