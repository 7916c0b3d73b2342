// arden-c-reader: answers one request on standard input. It is a program of its own so that arden need not load
// libclang, and so that a crash in Clang is only a message.
#include <pthread.h>
#include <sys/resource.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <iostream>

#include "cfront/translate.h"

namespace {

// Only what is used of it takes memory.
constexpr std::size_t stack_bytes = std::size_t{512} << 20;
// A few lines of macros can fill any machine.
constexpr rlim_t max_memory_bytes = rlim_t{4} << 30;

void* serve(void* replies) {
  namespace flow = arden::syntax::flow;
  std::string request;
  std::getline(std::cin, request);
  const std::string reply = flow::to_text(flow::parse_request(request).and_then(arden::cfront::translate));
  std::fwrite(reply.data(), 1, reply.size(), static_cast<std::FILE*>(replies));
  return nullptr;
}

}  // namespace

int main() {
  std::ios::sync_with_stdio(false);
  // Some flags make Clang print, which must not get into the reply.
  std::FILE* const replies = fdopen(dup(STDOUT_FILENO), "w");
  if (replies == nullptr || dup2(STDERR_FILENO, STDOUT_FILENO) < 0) return EXIT_FAILURE;
  setenv("LIBCLANG_NOTHREADS", "1", 1);  // or it would parse on a thread with a small stack
  if (rlimit memory{}; getrlimit(RLIMIT_DATA, &memory) == 0 && memory.rlim_cur > max_memory_bytes) {
    memory.rlim_cur = max_memory_bytes;
    setrlimit(RLIMIT_DATA, &memory);
  }
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, stack_bytes);
  pthread_t thread{};
  if (pthread_create(&thread, &attributes, serve, replies) != 0) {
    std::fputs("there is no memory for its stack\n", stderr);
    return EXIT_FAILURE;
  }
  pthread_join(thread, nullptr);
  return std::fclose(replies) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
