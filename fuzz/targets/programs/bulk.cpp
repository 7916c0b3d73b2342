// arden-bulk-fuzzer: one turn of the bulk lane, with the optimized engines in this process and no sanitizers.
#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <csignal>
#include <cstring>
#include <fstream>

#include "fuzz/base/files.h"
#include "fuzz/kinds/table.h"
#include "fuzz/run/steps.h"
#include "fuzz/targets/channel.h"
#include "syntax/text_file.h"

namespace arden::fuzz {
namespace {

constexpr unsigned longest_case_seconds = 60;
constexpr rlim_t most_address_space = rlim_t{6} << 30;
constexpr std::size_t cases_from_the_corpus = 64;

const Case* current_case = nullptr;
std::string fatal_file;

// Writing the case allocates, which a handler should not. If that fails too, arden reports a target that died.
void leave_the_case(int number) {
  alarm(longest_case_seconds);
  dprintf(STDERR_FILENO, "SUMMARY: %s\n", number == SIGALRM ? "it hung" : strsignal(number));
  if (current_case != nullptr) std::ofstream(fatal_file) << to_json(*current_case);
  std::_Exit(1);
}

void leave_the_case_on_death(const std::string& work) {
  fatal_file = work + "/suspect-crash";
  static std::array<char, 1 << 18> stack;
  const stack_t alternate{.ss_sp = stack.data(), .ss_size = stack.size()};
  sigaltstack(&alternate, nullptr);
  struct sigaction action{};
  action.sa_handler = leave_the_case;
  action.sa_flags = SA_ONSTACK | SA_RESETHAND | SA_NODEFER;
  for (const int number : {SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGABRT, SIGTRAP, SIGALRM})
    sigaction(number, &action, nullptr);
  const rlimit memory{most_address_space, most_address_space};
  setrlimit(RLIMIT_AS, &memory);
}

class BulkChannel final : public Channel {
 public:
  using Channel::Channel;

  void asking(const Case* question) override { current_case = question; }

  void count(const Tally& more) override {
    alarm(longest_case_seconds);
    Channel::count(more);
  }
};

// What reached new code in the guided lane is worth coming back to.
void remember_some(const std::string& corpus, Worker& worker) {
  std::vector<std::filesystem::path> files = files_below(corpus);
  worker.random().shuffle(files);
  files.resize(std::min(files.size(), cases_from_the_corpus));
  for (const std::filesystem::path& file : files) {
    if (const Result<Case> question = syntax::read_bytes(file).and_then(parse_case)) worker.remember(*question);
  }
}

void take_bulk_turn(TargetOptions options) {
  const Kind kind = kind_for(options);
  BulkChannel channel(options);
  if (!options.work.empty()) leave_the_case_on_death(options.work);
  keep_freed_memory();
  const Deadline end = deadline_in(options.time.value_or(std::chrono::minutes(1)));
  Lineup lineup = lineup_for(options);
  lineup.other_engines = 1;
  lineup.share_of_small_cases = 0.6;
  Worker worker(std::move(lineup), channel, options.seed, end);
  if (!options.corpus.empty()) remember_some(options.corpus, worker);
  worker.take_turn(kind, options.enumerate, options.shard, end);
  if (options.enumerate) channel.enumerated(*options.enumerate);
}

}  // namespace
}  // namespace arden::fuzz

int main(int count, char** arguments) {
  arden::fuzz::take_bulk_turn(arden::fuzz::parse_target_options({arguments, static_cast<std::size_t>(count)}));
}
