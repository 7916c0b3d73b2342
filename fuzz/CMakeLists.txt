# A new folder under kinds/ needs no line here.
file(GLOB_RECURSE kind_folders CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" kinds/*.cpp)
list(TRANSFORM kind_folders REPLACE "/[^/]*$" "")
list(REMOVE_DUPLICATES kind_folders)

arden_library(fuzz FOLDERS base model ${kind_folders} engines engines/own engines/protocol engines/outside engines/proved
  judge store report run)
target_link_libraries(arden_fuzz PUBLIC arden_reference arden_optimized arden_diagnosis nlohmann_json::nlohmann_json
  PRIVATE arden_files ${ARDEN_GMPXX_LIBRARY} ${ARDEN_GMP_LIBRARY} ${CMAKE_DL_LIBS})

set_source_files_properties(engines/registry.cpp PROPERTIES COMPILE_DEFINITIONS "ARDEN_VERSION=\"${PROJECT_VERSION}\"")
set_source_files_properties(base/locations.cpp PROPERTIES
  COMPILE_DEFINITIONS "ARDEN_BIN_DIR=\"${CMAKE_RUNTIME_OUTPUT_DIRECTORY}\";ARDEN_SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\"")

add_subdirectory(engines/outside)
add_subdirectory(targets)
