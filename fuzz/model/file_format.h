// A format of files that hold cases, other than Arden's lines of JSON.
#pragma once

#include <filesystem>
#include <string_view>

#include "fuzz/model/case_sink.h"

namespace arden::fuzz {

struct CaseFile {
  std::filesystem::path path;
  std::string_view text;
};

struct FileFormat {
  std::string_view title;   // for the message that lists the formats
  std::string_view ending;  // A file with this ending has the format, whatever it holds.
  bool (*recognises)(const CaseFile& file) = nullptr;
  void (*read)(const CaseFile& file, CaseSink& sink) = nullptr;
  bool keeps_bytes = false;  // Its line ends and its encoding are read as they are.
};

// Reports an error in `text`, which starts on that line of its file.
void report_at(const Error& error, std::string_view text, LineNumber first_line, CaseSink& sink);

}  // namespace arden::fuzz
