arden_library(syntax FOLDERS . regex kat hoare flow cases)
target_link_libraries(arden_syntax PUBLIC tl::expected fmt::fmt
  PRIVATE "$<BUILD_INTERFACE:nlohmann_json::nlohmann_json>")

# The reader of large and packed files stands apart, so that a user of the libraries needs no zlib.
if(ARDEN_TOOLS)
  arden_library(files FOLDERS files)
  target_link_libraries(arden_files PUBLIC arden_syntax PRIVATE z)
endif()
