#include "fuzz/store/promote.h"

#include <fmt/core.h>

#include <algorithm>

#include "fuzz/base/files.h"
#include "fuzz/store/finding_format.h"
#include "syntax/text_file.h"

namespace arden::fuzz {
namespace {

// A wrong verdict needs only the case. Other faults need the details that say how to ask it again.
std::string corpus_line(Finding finding) {
  finding.question.note = "once: " + headline_of(finding);
  const bool wrong_verdict =
      finding.fault == Fault::wrong_yes || finding.fault == Fault::wrong_no || finding.fault == Fault::wrong_list;
  if (wrong_verdict && finding.after.empty()) return to_json(finding.question);
  finding.status = Finding::Status::fixed;
  finding.count = 1;
  finding.options.clear();
  return to_line(finding);
}

bool asks_the_same(const Finding& one, const Finding& other) {
  Case question = one.question;
  question.note = other.question.note;
  return question == other.question && one.after == other.after && one.raw_target == other.raw_target;
}

Result<std::vector<Finding>> findings_in(const std::filesystem::path& file) {
  const Result<std::string> text = syntax::read_text(file);
  if (!text) return tl::unexpected(text.error());
  std::vector<Finding> findings;
  for (const std::string_view line : syntax::split_lines(*text)) {
    if (Result<Finding> finding = parse_finding(line)) findings.push_back(*std::move(finding));
  }
  return findings;
}

}  // namespace

Result<Promotion> promote(const std::filesystem::path& from, const std::vector<std::size_t>& numbers,
                          const std::filesystem::path& into) {
  Result<std::vector<Finding>> findings =
      findings_in(std::filesystem::is_directory(from) ? from / "findings.jsonl" : from);
  if (!findings) return tl::unexpected(findings.error());
  std::erase_if(*findings, [](const Finding& finding) { return finding.engine.empty(); });
  std::vector<Finding> chosen = numbers.empty() ? *findings : std::vector<Finding>();
  for (const std::size_t number : numbers) {
    if (number == 0 || number > findings->size()) {
      return tl::unexpected(
          Error{.message = fmt::format("there is no finding {}: {} has {}", number, from.string(), findings->size())});
    }
    chosen.push_back((*findings)[number - 1]);
  }

  Result<std::string> text = std::filesystem::exists(into) ? syntax::read_text(into) : std::string();
  if (!text) return tl::unexpected(text.error());
  if (!text->empty() && !text->ends_with('\n')) *text += '\n';
  std::vector<Finding> present = findings_in(into).value_or(std::vector<Finding>());
  Promotion promotion;
  for (const Finding& finding : chosen) {
    const bool known = std::ranges::any_of(present, [&](const Finding& each) { return asks_the_same(each, finding); });
    ++(known ? promotion.already_there : promotion.added);
    if (!known) (*text += corpus_line(present.emplace_back(finding))) += '\n';
  }
  if (promotion.added == 0) return promotion;
  return write_atomically(into, *text).map([&] { return promotion; });
}

}  // namespace arden::fuzz
