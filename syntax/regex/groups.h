// The numbers and names of a pattern's groups, and the backreferences to them.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "syntax/regex/scanner.h"

namespace arden::syntax {

// A backreference may name a later group, and a later name may stop a group from capturing. A pattern where that can
// happen is read twice, the second time with the table from the first.
class GroupTable {
 public:
  GroupTable(PatternScanner& scanner, const GroupTable* first_reading) : scanner_(scanner), whole_(first_reading) {}

  bool needs_second_reading() const;
  std::uint32_t count() const { return count_; }

  // The number of the last group opened, which a branch reset winds back.
  std::uint32_t last() const { return last_; }
  void set_last(std::uint32_t number) { last_ = number; }

  // The new group's number, or nothing if it does not capture after all.
  std::optional<std::uint32_t> open(const std::string& name, std::size_t start);
  void close() { unclosed_.pop_back(); }

  // One that starts with a backslash, if it comes next.
  std::optional<Pattern> read_reference();
  Pattern reference_by_name(const std::string& name, std::size_t start);

 private:
  std::optional<std::uint32_t> read_plain_number();
  std::optional<std::uint32_t> read_signed_number(std::size_t start);
  Pattern read_delimited_reference(std::string_view closer, bool numbers, std::size_t start);
  Pattern reference_by_number(std::uint32_t number, std::size_t start);
  Pattern reference_to(std::vector<std::uint32_t> groups, GroupRules::Reach reach, std::size_t start);
  bool only_names_capture() const;

  PatternScanner& scanner_;
  const GroupTable* whole_;
  std::uint32_t last_ = 0;
  std::uint32_t count_ = 0;
  bool has_references_ = false;
  std::size_t groups_named_ = 0;  // by all the backreferences together
  std::vector<std::uint32_t> unclosed_;
  std::map<std::string, std::set<std::uint32_t>> numbers_;
  std::map<std::uint32_t, std::string> names_;
};

}  // namespace arden::syntax
