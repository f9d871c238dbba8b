pkg_check_modules(TEST_DEPS REQUIRED IMPORTED_TARGET check proj)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.c)
add_library(test_support STATIC ${support_sources})
target_include_directories(test_support PUBLIC .)
target_compile_definitions(test_support PUBLIC
  SOURCE_DIR="${PROJECT_SOURCE_DIR}" PROGRAM_DIR="$<TARGET_FILE_DIR:canevas_program>")
target_link_libraries(test_support PUBLIC canevas_static PkgConfig::TEST_DEPS)

# Each *_test.c is a Check suite and a CTest test, named after its folder and file.
file(GLOB suites RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" CONFIGURE_DEPENDS */*_test.c)
foreach(source IN LISTS suites)
  string(REGEX REPLACE "^(.*)/(.*)_test\\.c$" "\\1.\\2" name "${source}")
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE test_support)
  add_dependencies(${name} canevas_program)
  add_test(NAME ${name} COMMAND ${name})
endforeach()
