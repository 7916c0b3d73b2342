// Tallies and runs as JSON. Keys that the first release did not write are optional.
#pragma once

#include <filesystem>
#include <functional>
#include <nlohmann/json_fwd.hpp>

#include "arden/error.h"
#include "fuzz/model/run_record.h"

namespace arden::fuzz {

// Of campaign.json, summary.json and certification.json.
inline constexpr int result_format = 1;

void to_json(nlohmann::ordered_json& json, const Counts& counts);
void to_json(nlohmann::ordered_json& json, const Tally& tally);
void from_json(const nlohmann::ordered_json& json, Tally& tally);
void to_json(nlohmann::ordered_json& json, const RunRecord& run);

// Whatever `read` finds missing or mistyped becomes an error that names the file.
Result<void> read_json_file(const std::filesystem::path& file,
                            const std::function<Result<void>(const nlohmann::ordered_json&)>& read);
Result<RunRecord> read_run(const std::filesystem::path& file);

}  // namespace arden::fuzz
