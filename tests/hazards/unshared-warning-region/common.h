#pragma once
#include <initializer_list>
#include <new>
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wfunction-effects"
template <class T> void excused() RT { new T; }
