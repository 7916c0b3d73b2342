# Verdicts of the fast procedures, explained with the reference: real runs, the paper's tables, and differences.
arden_library(diagnosis FOLDERS . rewrites)
target_link_libraries(arden_diagnosis PUBLIC arden_reference arden_hoare ${ARDEN_GMPXX_LIBRARY} ${ARDEN_GMP_LIBRARY})
