// oracle: the LLVM IR that clang 22 emits
// args: -- -std=gnu17 -fopenmp
// A parallel region calls the OpenMP runtime; a simd loop does not.
__attribute__((nonblocking)) void scale(float *v, int n) {
#pragma omp simd
  for (int i = 0; i < n; ++i) v[i] *= 2;
#pragma omp parallel for // want: effect-violation
  for (int i = 0; i < n; ++i) v[i] *= 2;
}
