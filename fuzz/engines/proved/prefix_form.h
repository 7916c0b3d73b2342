// Numbers and the papers' trees as tokens, each with a space after it, for reference/proofs/engine/prefix_form.ml.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "reference/kat/term.h"
#include "reference/regex/regexp.h"

namespace arden::fuzz {

class PrefixForm {
 public:
  template <class... Items>
  static std::string of(const Items&... items) {
    PrefixForm form;
    form.put(items...);
    return std::move(form.text_);
  }

  template <class... Items>
  void put(const Items&... items) {
    (put_one(items), ...);
  }

  const std::string& text() const { return text_; }

 private:
  void put_one(std::string_view token);
  void put_one(std::size_t number);
  void put_one(const reference::regex::Word& word);
  void put_one(const reference::regex::Regexp& r);
  void put_one(const reference::kat::Condition& condition);
  void put_one(const reference::kat::Term& term);
  void put_one(const std::vector<reference::kat::Term>& terms);

  std::string text_;
};

}  // namespace arden::fuzz
