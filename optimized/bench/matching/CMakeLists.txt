arden_sources(sources .)
add_executable(bench_matching ${sources})
arden_configure(bench_matching)
target_link_libraries(bench_matching PRIVATE arden_reference)
