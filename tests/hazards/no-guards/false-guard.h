#ifndef FALSE_GUARD_H
#define FALSE_GUARD_H
#else
#define READ_TWICE
#endif
