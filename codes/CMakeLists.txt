codomata_add_library(codes)
target_link_libraries(codomata_codes PUBLIC codomata::automata PRIVATE Threads::Threads)

# The C for integer codes goes into the frame that automata keeps private.
set_source_files_properties(src/export/integer_engines.cpp PROPERTIES
  INCLUDE_DIRECTORIES "${PROJECT_SOURCE_DIR}/automata/src")
