#include "fuzz/run/seeds.h"

#include "fuzz/base/files.h"
#include "fuzz/base/locations.h"
#include "fuzz/engines/choice.h"
#include "fuzz/engines/protocol/loaded_library.h"
#include "fuzz/kinds/table.h"
#include "fuzz/run/schedule.h"
#include "fuzz/store/case_files.h"
#include "syntax/text_file.h"

namespace arden::fuzz {

Result<void> write_seeds(const std::filesystem::path& folder) {
  constexpr std::size_t longest_seed_program = 120;
  ByName<std::set<std::string>> seeds;
  const std::unique_ptr<Engine> prover = isolated(*resolve({})).create();
  for (Case question : own_cases_below(corpus_folder())) {
    if (question.kind == kinds::hoare) {
      seeds["program-parser"].insert(question.program);
    } else if (question.kind != kinds::sentence) {
      seeds[question.kind == kinds::kat ? "kat-parser" : "pattern-parser"].insert(subject_of(question));
    }
    const bool has_certificate =
        question.kind == kinds::kat || question.kind == kinds::equiv || question.kind == kinds::subset;
    if (has_certificate && question.expect == true) {
      seeds["certificate-reader"].insert(prover->answer(question, {.certificate = true, .quick = true}).certificate);
    }
    // Every turn of a target starts by running its seeds, and Z3 takes long over a real program.
    if (question.program.size() > longest_seed_program) continue;
    question.expect.reset();
    question.note.clear();
    seeds[std::string(name_of(question.kind))].insert(to_json(question));
  }
  for (const std::string& target : targets_for({all_kinds().begin(), all_kinds().end()})) {
    if (Result<void> made = make_folder(folder / target); !made) return made;
    std::size_t number = 0;
    for (const std::string& seed : seeds[target]) {
      const std::filesystem::path file = folder / target / std::to_string(++number);
      if (Result<void> written = syntax::write_bytes(file, seed); !written) return written;
    }
  }
  return {};
}

}  // namespace arden::fuzz
