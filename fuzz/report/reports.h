// What a campaign tells its readers.
#pragma once

#include <filesystem>
#include <string>

#include "arden/error.h"
#include "fuzz/store/record.h"

namespace arden::fuzz {

// Writes the reports into the campaign's folder.
Result<void> write_reports(const std::filesystem::path& folder, const CampaignRecord& record);

// One sentence that gives the verdict.
std::string verdict_sentence(const CampaignRecord& record);
std::string summary_text(const std::filesystem::path& folder, const CampaignRecord& record);
// The content of summary.json.
std::string summary_json(const std::filesystem::path& folder, const CampaignRecord& record);
// A test for each target, and one for each group of findings. Only new and returned findings are failures.
std::string junit_xml(const std::filesystem::path& folder, const CampaignRecord& record);
// One page with no script, which loads nothing.
std::string report_html(const std::filesystem::path& folder, const CampaignRecord& record);

}  // namespace arden::fuzz
