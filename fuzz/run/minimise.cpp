#include "fuzz/run/minimise.h"

#include <fmt/core.h>

#include <sstream>

#include "fuzz/base/files.h"
#include "fuzz/base/plain_path.h"
#include "syntax/text_file.h"

namespace arden::fuzz {

// The listing starts with two counts and the files. After each input libFuzzer adds "FT", its number and the features
// that it was the first to have, and then a line "COV".
TurnOutcome minimise(const GuidedCorpus& corpus, Assignment job, Run& run) {
  const std::vector<std::string> names = corpus.made_inputs();
  const PlainPath folder(corpus.path());
  std::string listing = fmt::format("{}\n0\n", names.size());
  for (const std::string& name : names) (listing += folder.path() / name) += '\n';
  job.listing = std::filesystem::absolute(job.scratch / "listing");
  run.keep(make_folder(job.scratch).and_then([&] { return write_atomically(*job.listing, listing); }));
  TurnOutcome outcome = run_target(job, run);

  std::istringstream lines(syntax::read_bytes(*job.listing).value_or(""));
  for (std::string line; std::getline(lines, line) && !lines.eof();) {
    std::istringstream words(line);
    std::string mark;
    std::size_t number = 0;
    if (std::string feature; words >> mark >> number && mark == "FT" && number < names.size() && !(words >> feature)) {
      std::filesystem::remove(corpus.path() / names[number]);
    }
  }
  return outcome;
}

}  // namespace arden::fuzz
