# The verifier's verdicts on while programs, explained with the reference: real runs, and the paper's tables.
arden_library(diagnosis FOLDERS .)
target_link_libraries(arden_diagnosis PUBLIC arden_reference arden_hoare ${ARDEN_GMPXX_LIBRARY} ${ARDEN_GMP_LIBRARY})
