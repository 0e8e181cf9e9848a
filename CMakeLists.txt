# The native half of the build. Maven runs it (see pom.xml), and passes:
#   JAVA_CLASSES  the compiled mapping classes, from which JavaCPP writes the JNI code
#   JAVACPP_JAR   JavaCPP itself
#   JDK           the JDK's folder
cmake_minimum_required(VERSION 3.20)
project(paramotopy LANGUAGES C CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}/../lib")
# The archive carries MPFR and GMP beside our libraries.
set(CMAKE_BUILD_WITH_INSTALL_RPATH ON)
set(CMAKE_INSTALL_RPATH "$ORIGIN")

find_program(CCACHE ccache)
if(CCACHE)
  # With relative paths, one checkout's objects serve another.
  set(CMAKE_CXX_COMPILER_LAUNCHER env "CCACHE_BASEDIR=${CMAKE_SOURCE_DIR}" "${CCACHE}")
  set(CMAKE_C_COMPILER_LAUNCHER ${CMAKE_CXX_COMPILER_LAUNCHER})
endif()

# No -march: Highway builds each kernel for every processor and chooses at run time.
# Contraction is off because double-double arithmetic needs each rounding as written.
add_compile_options(-O2 -ffp-contract=off -fno-math-errno -Wall -Wextra -Wno-psabi)

# Builds lib/libjni<Class>.so from a mapping class. The caller links what that class maps.
function(add_jni_library class)
  string(REGEX REPLACE ".*\\." "jni" name "${class}")
  string(REPLACE "." "/" class_file "${class}")
  set(generated "${CMAKE_BINARY_DIR}/jni/${name}.cpp")
  add_custom_command(
    OUTPUT "${generated}"
    COMMAND "${JDK}/bin/java" -XX:TieredStopAtLevel=1 -cp "${JAVACPP_JAR}:${JAVA_CLASSES}"
            org.bytedeco.javacpp.tools.Builder -nocompile -d "${CMAKE_BINARY_DIR}/jni/new/${name}" "${class}"
    COMMAND "${CMAKE_COMMAND}" -E copy_if_different
            "${CMAKE_BINARY_DIR}/jni/new/${name}/${name}.cpp" "${generated}"
    DEPENDS "${JAVA_CLASSES}/${class_file}.class"
    VERBATIM)
  set_source_files_properties("${generated}" PROPERTIES HEADER_FILE_ONLY ON)
  add_library(${name} MODULE "${CMAKE_SOURCE_DIR}/native/jni/entry.cc" "${generated}")
  target_compile_definitions(${name} PRIVATE "GENERATED_JNI=<${name}.cpp>")
  target_include_directories(${name} SYSTEM PRIVATE
    "${CMAKE_BINARY_DIR}/jni" "${JDK}/include" "${JDK}/include/linux")
  # A cluster's libstdc++ is often older than the compiler's.
  target_link_options(${name} PRIVATE
    -static-libstdc++ -static-libgcc LINKER:--no-undefined LINKER:--exclude-libs,ALL LINKER:--gc-sections)
endfunction()

add_subdirectory(native)
add_subdirectory(bertini-patch)
