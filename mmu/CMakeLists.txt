add_library(pagelab_mmu STATIC
  disk.cpp
  disk_file.cpp
  memory.cpp
  mmu.cpp
  page_catalog.cpp
  sqlite.cpp
  sqlite_disk.cpp
  verifier.cpp
)
pagelab_target(pagelab_mmu)
target_link_libraries(pagelab_mmu PUBLIC pagelab_replacement fmt::fmt PRIVATE SQLite::SQLite3)
