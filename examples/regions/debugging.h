#pragma once

#pragma clang optimize off
inline void breakHere() {}
