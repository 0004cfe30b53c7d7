// oracle: the LLVM IR that clang 22 emits, which resumes the returned handle
// args: -- -std=c++20
// An awaiter that returns a handle hands the thread to unknown code.
#include <coroutine>
struct Task {
  struct promise_type {
    static void *operator new(std::size_t) noexcept [[clang::nonblocking]];
    static void operator delete(void *) noexcept [[clang::nonblocking]];
    Task get_return_object() noexcept { return {}; }
    std::suspend_never initial_suspend() noexcept { return {}; }
    std::suspend_never final_suspend() noexcept { return {}; }
    void return_void() noexcept {}
    void unhandled_exception() noexcept {}
  };
};
struct Transfer : std::suspend_always {
  std::coroutine_handle<> next;
  std::coroutine_handle<> await_suspend(std::coroutine_handle<>) noexcept { return next; }
};
Task step(Transfer transfer) noexcept [[clang::nonblocking]] {
  co_await std::suspend_always{};
  co_await transfer; // want: effect-violation
}
