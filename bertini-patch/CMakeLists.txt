# The shim is always built. It needs nothing of Bertini until it runs.
add_jni_library(paramotopy.engine.bertini.Shim)
target_sources(jniShim PRIVATE
  arena.cc bertini.cc files.cc formats.cc image.cc numerals.cc patches.cc shim.cc shortcuts.cc
  ../native/output/numbers.cc)
target_include_directories(jniShim PRIVATE "${CMAKE_CURRENT_SOURCE_DIR}" ../native)
target_link_libraries(jniShim PRIVATE ${CMAKE_DL_LIBS})
# GMP keeps pointers to our allocation functions for as long as the process lives.
target_link_options(jniShim PRIVATE LINKER:-z,nodelete)

if(TARGET native_tests)
  target_sources(native_tests PRIVATE
    arena.cc arena_test.cc files.cc files_test.cc image.cc image_test.cc
    formats.cc formats_test.cc host_test.cc numerals.cc numerals_test.cc)
  target_link_libraries(native_tests PRIVATE ${CMAKE_DL_LIBS})
endif()
