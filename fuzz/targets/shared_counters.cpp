#include "fuzz/targets/shared_counters.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstdint>
#include <cstdlib>
#include <vector>

#include "fuzz/engines/protocol/helper_protocol.h"
#include "fuzz/targets/options.h"

// Present in libFuzzer, and not in every engine of OSS-Fuzz.
extern "C" [[gnu::weak]] void __sanitizer_cov_8bit_counters_init(std::uint8_t* first, std::uint8_t* end);
extern "C" [[gnu::weak]] void __sanitizer_cov_pcs_init(const std::uintptr_t* first, const std::uintptr_t* end);

namespace arden::fuzz {

void share_counters(const std::filesystem::path& file, std::size_t count) {
  const int descriptor = ::open(file.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0600);
  const bool has_room = ::posix_fallocate(descriptor, 0, static_cast<off_t>(count)) == 0;
  void* map = has_room ? ::mmap(nullptr, count, PROT_READ | PROT_WRITE, MAP_SHARED, descriptor, 0) : MAP_FAILED;
  ::close(descriptor);
  if (map == MAP_FAILED || __sanitizer_cov_pcs_init == nullptr) refuse_target("cannot share " + file.string());
  ::setenv(counters_variable, file.c_str(), 1);

  auto* counters = static_cast<std::uint8_t*>(map);
  __sanitizer_cov_8bit_counters_init(counters, counters + count);
  // libFuzzer wants an address and flags for each counter, though it only prints them.
  static const std::vector<std::uintptr_t> places(2 * count);
  __sanitizer_cov_pcs_init(places.data(), places.data() + places.size());
}

}  // namespace arden::fuzz
