cmake_minimum_required(VERSION 3.22)
project(ZitaResampler CXX)

add_library(zita-resampler STATIC vresampler.cc resampler-table.cc)
find_path(pthread_folder pthread.h REQUIRED)
target_include_directories(zita-resampler PRIVATE . ${pthread_folder})
target_compile_definitions(zita-resampler PRIVATE _USE_MATH_DEFINES)

install(TARGETS zita-resampler)
install(DIRECTORY zita-resampler DESTINATION include)
