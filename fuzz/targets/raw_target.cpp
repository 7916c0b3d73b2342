#include "fuzz/targets/raw_target.h"

#include <fmt/core.h>

#include <cstdlib>
#include <iostream>
#include <iterator>

#include "fuzz/model/readers.h"

namespace arden::fuzz {

RawTarget::RawTarget(std::string name, RawReader reader, const TargetOptions& options)
    : name_(std::move(name)), reader_(reader), channel_(options) {
  if (!options.once) return;
  std::vector<char> bytes(std::istreambuf_iterator<char>(std::cin), {});
  if (!bytes.empty()) bytes.pop_back();
  bytes.shrink_to_fit();  // so that ASan sees a read past the end
  reader_({bytes.data(), bytes.size()});
  std::_Exit(0);
}

int RawTarget::run(std::string_view input) {
  Counts& counts = row_of(tally_.readers, name_);
  ++(reader_(input) ? counts.yes : counts.no);
  channel_.tick(tally_);
  return 0;
}

void promise(bool holds, std::string_view what) {
  if (holds) return;
  fmt::print(stderr, "{}{}\n", broken_promise_mark, what);
  std::abort();
}

}  // namespace arden::fuzz
