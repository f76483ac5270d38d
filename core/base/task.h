// A calculation that can be run a slice at a time, so that a page stays responsive with no thread.
//
// A Task is a coroutine. It offers a break with `co_yield Pause{}` and runs another with `co_await`. Take its
// arguments by value: it outlives the call that made it. The result does not depend on how it was sliced.
#pragma once

#include <cstdlib>
#include <optional>
#include <utility>

#if __has_include(<coroutine>)
#include <coroutine>
namespace phasing {
namespace coro = std;
}
#else  // The libc++ of Emscripten 3.1.6.
#include <experimental/coroutine>
namespace phasing {
namespace coro = std::experimental;
}
#endif

namespace phasing {

struct Pause {};

namespace detail {

struct TaskFrame {
  coro::coroutine_handle<> self;
  TaskFrame* awaited = nullptr;

  bool step() {
    if (awaited != nullptr && !awaited->step()) return false;
    awaited = nullptr;
    if (!self.done()) self.resume();
    return self.done();
  }
};

}  // namespace detail

template <class Value>
class [[nodiscard]] Task {
 public:
  // NOLINTBEGIN(readability-identifier-naming): the language fixes these names.
  struct promise_type : detail::TaskFrame {
    std::optional<Value> value;

    Task get_return_object() {
      self = coro::coroutine_handle<promise_type>::from_promise(*this);
      return Task(this);
    }
    coro::suspend_always initial_suspend() { return {}; }
    coro::suspend_always final_suspend() noexcept { return {}; }
    coro::suspend_always yield_value(Pause /*pause*/) { return {}; }
    void return_value(Value result) { value.emplace(std::move(result)); }
    void unhandled_exception() { std::abort(); }
  };

  bool await_ready() { return step(); }
  template <class Promise>
  void await_suspend(coro::coroutine_handle<Promise> caller) {
    caller.promise().awaited = promise_;
  }
  Value await_resume() { return finish(); }
  // NOLINTEND(readability-identifier-naming)

  Task(Task&& other) noexcept : promise_(std::exchange(other.promise_, nullptr)) {}
  Task& operator=(Task&& other) noexcept {
    std::swap(promise_, other.promise_);
    return *this;
  }
  ~Task() {
    if (promise_ != nullptr) promise_->self.destroy();
  }

  // Runs one slice. True once the result is ready.
  bool step() { return promise_->step(); }

  // Runs what is left and hands over the result. Call it once.
  Value finish() {
    while (!step()) {
    }
    return std::move(*promise_->value);
  }

 private:
  explicit Task(promise_type* promise) : promise_(promise) {}

  promise_type* promise_;
};

}  // namespace phasing
