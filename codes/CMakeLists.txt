codomata_add_library(codes)
target_link_libraries(codomata_codes PUBLIC codomata::automata PRIVATE Threads::Threads)
