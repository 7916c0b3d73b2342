find_package(CLI11 REQUIRED)

arden_sources(sources . commands)
add_executable(arden ${sources})
add_executable(Arden::arden ALIAS arden)
arden_configure(arden)
target_compile_definitions(arden PRIVATE ARDEN_VERSION="${PROJECT_VERSION}")
target_link_libraries(arden PRIVATE arden_render arden_flow arden_files arden_fuzz CLI11::CLI11)
# Each shared library costs a tenth of a millisecond at every start, and most that Abseil names go unused.
target_link_options(arden PRIVATE LINKER:--as-needed)
# The few that are used come from their archives where those are installed, ahead of the shared ones.
foreach(part IN ITEMS raw_hash_set hash city low_level_hash throw_delegate raw_logging_internal)
  find_library(ARDEN_ABSL_${part} libabsl_${part}.a)
  if(ARDEN_ABSL_${part})
    target_link_options(arden PRIVATE "SHELL:-Xlinker --whole-archive ${ARDEN_ABSL_${part}} -Xlinker --no-whole-archive")
  endif()
endforeach()
# Parsing arguments is never hot, and CLI11 is slow to optimize.
set_source_files_properties(main.cpp PROPERTIES COMPILE_OPTIONS -O0 SKIP_UNITY_BUILD_INCLUSION ON)

get_property(helper_programs GLOBAL PROPERTY ARDEN_HELPER_PROGRAMS)
if(helper_programs)
  add_dependencies(arden ${helper_programs})
endif()
