arden_library(fuzz FOLDERS . regex kat hoare sentence engines judge process replay certify campaign report)
target_link_libraries(arden_fuzz PUBLIC arden_reference arden_optimized arden_hoare nlohmann_json::nlohmann_json
  PRIVATE z ${ARDEN_GMPXX_LIBRARY} ${ARDEN_GMP_LIBRARY} ${CMAKE_DL_LIBS})

set_source_files_properties(locations.cpp PROPERTIES
  COMPILE_DEFINITIONS "ARDEN_BIN_DIR=\"${CMAKE_RUNTIME_OUTPUT_DIRECTORY}\";ARDEN_SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\"")

add_subdirectory(outside)
if(ARDEN_FUZZ_TARGETS)
  add_subdirectory(targets)
endif()
