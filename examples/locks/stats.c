#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>

static pthread_mutex_t guard = PTHREAD_MUTEX_INITIALIZER;
static atomic_int signals;
static int requests;

static int snapshot(void) {
  pthread_mutex_lock(&guard);
  int copy = requests;
  pthread_mutex_unlock(&guard);
  return copy;
}

static void report(void) { printf("%d requests\n", snapshot()); }

static void count_signal(void) { signals++; }

__attribute__((annotate("lockfree"))) void on_signal(int number) {
  count_signal();
  report();
}
