find_package(ICU REQUIRED COMPONENTS uc)
find_library(ARDEN_Z3_LIBRARY z3 REQUIRED)
find_library(ARDEN_GMP_LIBRARY gmp REQUIRED)
find_library(ARDEN_GMPXX_LIBRARY gmpxx REQUIRED)

arden_library(reference FOLDERS . regex matching matching/memo matching/owed rewrites kat hoare flow sentence checks)
target_link_libraries(arden_reference PUBLIC arden_syntax
  PRIVATE ICU::uc ${ARDEN_Z3_LIBRARY} ${ARDEN_GMPXX_LIBRARY} ${ARDEN_GMP_LIBRARY} Threads::Threads)
