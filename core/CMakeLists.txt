codomata_add_library(core)

find_path(XXHASH_INCLUDE_DIR xxhash.h REQUIRED)
target_include_directories(codomata_core SYSTEM PRIVATE "${XXHASH_INCLUDE_DIR}")
target_link_libraries(codomata_core PUBLIC Boost::headers)
