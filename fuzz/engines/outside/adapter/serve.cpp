#include "fuzz/engines/outside/adapter/serve.h"

#include <fcntl.h>
#include <unistd.h>

#include <cstdlib>

#include "fuzz/base/descriptor.h"
#include "fuzz/engines/protocol/helper_protocol.h"

namespace arden::fuzz::outside {

Server::Server()
    : cases_(::fdopen(::fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0), "r")),
      answers_(::fdopen(::fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 0), "w")) {
  ::dup2(Descriptor(::open("/dev/null", O_RDONLY)).number(), STDIN_FILENO);
  ::dup2(STDERR_FILENO, STDOUT_FILENO);
}

void Server::print(const std::string& line) const {
  std::fwrite(line.data(), 1, line.size(), answers_);
  std::fputc('\n', answers_);
  std::fflush(answers_);
}

void Server::serve(Engine& engine, std::span<const syntax::Kind> known) const {
  const std::string quick_ending = std::string(quick_field) + "}\n";
  char* buffer = nullptr;
  std::size_t capacity = 0;
  for (ssize_t length = 0; (length = ::getline(&buffer, &capacity, cases_)) > 0;) {
    const std::string_view line(buffer, static_cast<std::size_t>(length));
    const Result<syntax::Case> question = syntax::parse_case(line, known);
    print(to_json(question ? engine.answer(*question, {.quick = line.ends_with(quick_ending)})
                           : syntax::Answer{syntax::Answer::Status::error, question.error().message}));
  }
  std::free(buffer);
}

}  // namespace arden::fuzz::outside
