codomata_add_library(constrained)
target_link_libraries(codomata_constrained PUBLIC codomata::codes)

find_path(NLOHMANN_JSON_INCLUDE_DIR nlohmann/json.hpp REQUIRED)
target_include_directories(codomata_constrained SYSTEM PRIVATE "${NLOHMANN_JSON_INCLUDE_DIR}")
