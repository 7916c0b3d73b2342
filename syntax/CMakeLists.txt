arden_library(syntax FOLDERS . regex kat hoare cases)
target_link_libraries(arden_syntax PUBLIC tl::expected fmt::fmt
  PRIVATE "$<BUILD_INTERFACE:nlohmann_json::nlohmann_json>")
