#include "common.h"
namespace {
template <class T> void later(T) {}
}
static void rest() RT { useLater(); }
