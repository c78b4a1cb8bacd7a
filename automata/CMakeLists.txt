codomata_add_library(automata)
target_link_libraries(codomata_automata PUBLIC codomata::core)
