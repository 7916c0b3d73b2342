arden_sources(sources .)
add_executable(bench_hoare ${sources})
arden_configure(bench_hoare)
target_link_libraries(bench_hoare PRIVATE arden_fuzz)
