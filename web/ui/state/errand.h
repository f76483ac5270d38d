// A calculation that the user asked for with a press. It runs once, a little in each frame, and can be stopped.
#pragma once

#include <optional>
#include <utility>

#include "web/ui/state/job.h"

namespace phasing {

template <class Answer>
class Errand {
 public:
  void start(Task<Answer> task) { task_.emplace(std::move(task)); }
  void stop() { task_.reset(); }
  [[nodiscard]] bool isRunning() const { return task_.has_value(); }

  // Gives the answer in the one frame that finishes it, and asks for another to show what came of it.
  std::optional<Answer> advance(Scheduler& scheduler) {
    if (!task_ || !scheduler.run([this] { return task_->step(); })) return std::nullopt;
    std::optional<Answer> answer(task_->finish());
    task_.reset();
    scheduler.stayBusy();
    return answer;
  }

 private:
  std::optional<Task<Answer>> task_;
};

}  // namespace phasing
