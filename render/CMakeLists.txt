# Results as text and as JSON, one folder for each family of commands.
arden_library(render FOLDERS . *)
target_link_libraries(arden_render PUBLIC arden_reference arden_optimized arden_diagnosis nlohmann_json::nlohmann_json)
