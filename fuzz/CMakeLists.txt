arden_library(fuzz FOLDERS . regex kat hoare sentence engines judge process replay certify campaign report)
target_link_libraries(arden_fuzz PUBLIC arden_reference arden_optimized arden_hoare nlohmann_json::nlohmann_json
  PRIVATE z ${CMAKE_DL_LIBS})

add_subdirectory(outside)
