// Where a reader of a file format puts what it finds.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

#include "fuzz/model/finding.h"

namespace arden::fuzz {

enum class LineNumber : std::size_t {};

// What another project recorded of the matches, where that is less than the whole list.
struct Record {
  std::string text;
  std::function<bool(const syntax::Matches&)> fits;
};

class CaseSink {
 public:
  virtual ~CaseSink() = default;
  // A case in one of Arden's own formats, with the details of a finding if it has them.
  virtual void own_case(const Finding& stored, LineNumber line) = 0;
  // A row of another project's test data, with its recorded verdict.
  virtual void public_case(const Case& question, LineNumber line) = 0;
  virtual void partial_case(const Case& question, const Record& record, LineNumber line) = 0;
  // Rows that mean something else in the other project than they do here.
  virtual void left_out(Kind kind, std::string_view reason, std::uint64_t count) = 0;
  virtual void bad_line(std::string_view message, LineNumber line) = 0;
  // Something on the line is ignored, and probably was not meant to be.
  virtual void warning(std::string_view /*message*/, LineNumber /*line*/) {}
};

}  // namespace arden::fuzz
