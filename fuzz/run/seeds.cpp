#include "fuzz/run/seeds.h"

#include <algorithm>

#include "fuzz/base/files.h"
#include "fuzz/base/locations.h"
#include "fuzz/engines/choice.h"
#include "fuzz/kinds/table.h"
#include "fuzz/model/readers.h"
#include "fuzz/run/schedule.h"
#include "fuzz/store/case_files.h"
#include "syntax/text_file.h"

namespace arden::fuzz {

Result<void> write_seeds(const std::filesystem::path& folder, const std::vector<Kind>& kinds) {
  constexpr std::size_t longest_slow_seed = 120;
  ByName<std::set<std::string>> seeds;
  const std::unique_ptr<Engine> prover = isolated(*resolve({})).create();
  for (Case question : own_cases_below(corpus_folder())) {
    if (std::ranges::count(kinds, question.kind) == 0) continue;
    const KindSpec& spec = spec_of(question.kind);
    row_of(seeds, spec.parser).insert(subject_of(question));
    if (spec.has_evidence && question.expect == true) {
      row_of(seeds, certificate_reader)
          .insert(prover->answer(question, {.certificate = true, .quick = true}).certificate);
    }
    // Every turn of a target starts by running its seeds.
    if (spec.is_slow && size_of(question) > longest_slow_seed) continue;
    question.expect.reset();
    question.note.clear();
    row_of(seeds, name_of(question.kind)).insert(to_json(question));
  }
  for (const std::vector<Target>& targets : {targets_for(kinds, Lane::guided), readers_for(kinds)}) {
    for (const Target& target : targets) {
      Result<void> written = make_folder(folder / target.name);
      for (std::size_t number = 0; const std::string& seed : seeds[target.name]) {
        if (written) written = syntax::write_bytes(folder / target.name / std::to_string(++number), seed);
      }
      if (!written) return written;
    }
  }
  return {};
}

}  // namespace arden::fuzz
