cmake_minimum_required(VERSION 3.16)
project(synth CXX)

set(CMAKE_CXX_STANDARD 20)
add_library(synth src/engine.cpp src/voice.cpp src/filter.cpp src/meter.cpp)
target_include_directories(synth PUBLIC include)
