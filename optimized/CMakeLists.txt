find_package(absl REQUIRED)
find_package(hwy REQUIRED)
find_library(ARDEN_CADICAL_LIBRARY cadical REQUIRED)

include(regex/Generated.cmake)
include(rewrites/Generated.cmake)
arden_library(optimized FOLDERS regex regex/* rewrites kat kat/* flow sentence)
target_include_directories(arden_optimized PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
target_link_libraries(arden_optimized PUBLIC arden_syntax
  PRIVATE absl::flat_hash_map absl::flat_hash_set absl::inlined_vector absl::node_hash_map hwy::hwy ${ARDEN_CADICAL_LIBRARY}
          Threads::Threads)

# The verifier of while programs stands apart, so that a user of the matcher or the KAT solver needs no z3.
arden_library(hoare FOLDERS hoare hoare/*)
target_link_libraries(arden_hoare PUBLIC arden_optimized
  PRIVATE ${ARDEN_GMPXX_LIBRARY} ${ARDEN_GMP_LIBRARY})
