cmake_minimum_required(VERSION 3.21)
project(plate LANGUAGES C)

# Takes the installed library, or with -DCANEVAS_GIT=URL fetches and builds it.
if(CANEVAS_GIT)
  include(FetchContent)
  FetchContent_Declare(canevas GIT_REPOSITORY "${CANEVAS_GIT}" GIT_TAG main)
  FetchContent_MakeAvailable(canevas)
else()
  find_package(canevas 0.1 REQUIRED)
endif()

add_executable(plate plate.c)
target_link_libraries(plate PRIVATE canevas::canevas)
