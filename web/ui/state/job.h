// Results that are worked out a little in each frame: first a draft, then in full.
#pragma once

#include <algorithm>
#include <optional>
#include <utility>

#include "core/base/task.h"
#include "core/math/line_integration.h"
#include "web/ui/host.h"

namespace phasing {

// Shares out a frame's time for calculation, first come first served.
class Scheduler {
 public:
  explicit Scheduler(const Host& host) : host_(host) {}

  void beginFrame() {
    startedAt_ = host_.milliseconds();
    isHurried_ = startedAt_ < hurriedUntil_;
    // The slower the device is to lay out a frame, the less of the frame is left.
    millisecondsLeft_ = isHurried_ ? std::clamp(6 - 2 * layoutMilliseconds_, 1.0, 5.0) : 9;
    needsFrame_ = isHurried_;
    hasWorkLeft_ = hasNews_ = false;
  }

  // A pass that carries an event does no work.
  void endFrame() {
    const double layout = host_.milliseconds() - startedAt_ - std::exchange(calculatingMilliseconds_, 0);
    layoutMilliseconds_ += (layout - layoutMilliseconds_) / 4;
    millisecondsLeft_ = 0;
  }

  // While a slider moves, drafts will do. On a slow phone its moves come far apart.
  void hurry() { hurriedUntil_ = host_.milliseconds() + 500; }
  void relax() { hurriedUntil_ = 0; }
  [[nodiscard]] bool isHurried() const { return isHurried_; }

  // Whether any result on the page is not yet final.
  [[nodiscard]] bool isBusy() const { return needsFrame_ || hasWorkLeft_; }
  [[nodiscard]] bool hasWorkLeft() const { return hasWorkLeft_; }

  // For work that changes the picture as it goes.
  void stayBusy() { needsFrame_ = true; }
  [[nodiscard]] bool needsFrame() const { return needsFrame_; }

  // Whether a calculation ended in this frame.
  [[nodiscard]] bool hasNews() const { return hasNews_; }

  // Calls `step` until it gives true or the time is up. True if it did.
  template <class Step>
  bool run(const Step& step) {
    const double allowed = millisecondsLeft_;
    const double deadline = host_.milliseconds() + allowed;
    bool isDone = false;
    while (!isDone && millisecondsLeft_ > 0) {
      isDone = step();
      millisecondsLeft_ = deadline - host_.milliseconds();
    }
    calculatingMilliseconds_ += allowed - millisecondsLeft_;
    (isDone ? hasNews_ : hasWorkLeft_) = true;
    return isDone;
  }

 private:
  const Host& host_;
  double millisecondsLeft_ = 0;
  double startedAt_ = 0;
  double calculatingMilliseconds_ = 0;
  double layoutMilliseconds_ = 0;  // A running mean.
  double hurriedUntil_ = 0;
  bool isHurried_ = false;
  bool needsFrame_ = false;
  bool hasWorkLeft_ = false;
  bool hasNews_ = false;
};

template <class Question, class Answer>
class Job {
 public:
  using Start = Task<Answer> (*)(Question, Effort);

  struct Done {
    Question question;
    Answer answer;
    Effort effort;
  };

  explicit Job(Start start) : start_(start) {}

  // The latest answer, which may be to an earlier question. Null until there is one.
  const Done* update(Scheduler& scheduler, const Question& question) {
    // A draft runs to its end, or a slow one would never be seen during a drag.
    if (effort_ == Effort::full && !(running_ == question)) task_.reset();
    for (;;) {
      const bool isCurrent = done_ && done_->question == question;
      if (!task_ && isCurrent && (done_->effort == Effort::full || scheduler.isHurried())) break;
      const auto step = [&] {
        if (!task_) {
          running_ = question;
          effort_ = isCurrent ? Effort::full : Effort::draft;
          task_.emplace(start_(question, effort_));
        }
        return task_->step();
      };
      if (!scheduler.run(step)) break;
      done_.emplace(Done{running_, task_->finish(), effort_});
      task_.reset();
    }
    return latest();
  }

  [[nodiscard]] const Done* latest() const { return done_ ? &*done_ : nullptr; }

 private:
  Start start_;
  Question running_{};
  Effort effort_ = Effort::draft;
  std::optional<Task<Answer>> task_;
  std::optional<Done> done_;
};

}  // namespace phasing
