// What hoare says.
#pragma once

#include <string>
#include <string_view>

#include "diagnosis/diagnosis.h"

namespace arden::render {

// `program` is the text that was diagnosed, and `name` its file.
std::string diagnosis_text(const diagnosis::Diagnosis& diagnosis, std::string_view program, std::string_view name);
std::string diagnosis_json(const diagnosis::Diagnosis& diagnosis, std::string_view program);

}  // namespace arden::render
